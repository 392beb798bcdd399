#include "core/planning/run/WorkerPool.h"

#include <utility>

namespace roadmend {

WorkerPool::WorkerPool(int threads)
{
    if (threads <= 0)
        threads = static_cast<int>(std::thread::hardware_concurrency());
    for (int worker = 1; worker < threads; ++worker) {
        m_threads.emplace_back([this, worker] {
            std::unique_lock lock(m_mutex);
            while (!m_closing) {
                m_wake.wait(lock, [this] { return m_closing || m_next < m_count; });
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
            m_next = m_count;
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
    m_done.wait(lock, [this] { return m_running == 0; });
    if (m_failure)
        std::rethrow_exception(std::exchange(m_failure, nullptr));
}

} // namespace roadmend
