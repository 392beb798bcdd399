#include "core/planning/run/WorkerPool.h"

#include <chrono>
#include <utility>

namespace roadmend {

namespace {

/// A round takes a few milliseconds, and a thread that falls asleep can take as long to get a core again.
template <typename Ready>
void spinThenWait(std::condition_variable& signal, std::unique_lock<std::mutex>& lock, const Ready& ready)
{
    const auto until = std::chrono::steady_clock::now() + std::chrono::milliseconds(3);
    lock.unlock();
    while (!ready() && std::chrono::steady_clock::now() < until)
        std::this_thread::yield();
    lock.lock();
    signal.wait(lock, ready);
}

} // namespace

WorkerPool::WorkerPool(int threads)
{
    if (threads <= 0)
        threads = static_cast<int>(std::thread::hardware_concurrency());
    for (int worker = 1; worker < threads; ++worker) {
        m_threads.emplace_back([this, worker] {
            std::unique_lock lock(m_mutex);
            while (!m_closing) {
                spinThenWait(m_wake, lock, [this] { return m_closing || m_next < m_count; });
                takeItems(worker, lock);
            }
        });
    }
}

WorkerPool::~WorkerPool()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_closing = true;
    }
    m_wake.notify_all();
}

void WorkerPool::takeItems(int worker, std::unique_lock<std::mutex>& lock)
{
    while (m_next < m_count) {
        const int item = m_next++;
        ++m_running;
        lock.unlock();
        std::exception_ptr failure;
        try {
            (*m_work)(item, worker);
        } catch (...) {
            failure = std::current_exception();
        }
        lock.lock();
        if (failure && !m_failure) {
            m_failure = failure;
            m_next = m_count.load();
        }
        if (--m_running == 0)
            m_done.notify_one();
    }
}

void WorkerPool::forEach(int count, const std::function<void(int, int)>& work)
{
    std::unique_lock lock(m_mutex);
    m_work = &work;
    m_next = 0;
    m_count = count;
    m_wake.notify_all();
    takeItems(0, lock);
    spinThenWait(m_done, lock, [this] { return m_running == 0; });
    if (m_failure)
        std::rethrow_exception(std::exchange(m_failure, nullptr));
}

} // namespace roadmend
