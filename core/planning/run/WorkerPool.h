#pragma once

#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace roadmend {

/// Threads that stay alive between the thousands of short rounds of a search.
class WorkerPool {
public:
    /// 0 means one per core. The calling thread counts as one.
    explicit WorkerPool(int threads);
    ~WorkerPool();

    int size() const { return static_cast<int>(m_threads.size()) + 1; }

    /// Calls work(item, worker) for every item below `count`, and rethrows the first exception.
    void forEach(int count, const std::function<void(int item, int worker)>& work);

private:
    void takeItems(int worker, std::unique_lock<std::mutex>& lock);

    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::condition_variable m_done;
    const std::function<void(int, int)>* m_work = nullptr;
    // Written under the mutex, and read without it while spinning.
    std::atomic<int> m_next = 0;
    std::atomic<int> m_count = 0;
    std::atomic<int> m_running = 0;
    std::atomic<bool> m_closing = false;
    std::exception_ptr m_failure;
    std::vector<std::jthread> m_threads;
};

} // namespace roadmend
