#include "runtime/threads/worker.h"

#include <QScopeGuard>

namespace billhook {

Worker::Worker(Workspace workspace, Role role, size_t mostThreads)
    : m_workspace(std::move(workspace)), m_role(role), m_mostThreads(mostThreads)
{
}

Worker::~Worker()
{
    {
        const std::lock_guard lock(m_mutex);
        m_closing = true;
    }
    m_wake.notify_all();
    for (std::thread& thread : m_threads)
        thread.join();
}

void Worker::add(std::unique_ptr<Job> job)
{
    {
        const std::lock_guard lock(m_mutex);
        m_waiting.push_back(std::move(job));
        if (m_waiting.size() > m_idle && m_threads.size() < m_mostThreads)
            m_threads.emplace_back(&Worker::serve, this);
    }
    m_wake.notify_one();
}

Worker::Jobs Worker::take(std::unique_ptr<store::Database>& db)
{
    std::unique_lock lock(m_mutex);
    ++m_idle;
    const auto hasNews = [this] { return m_closing || !m_waiting.empty(); };
    // A team's server has only so many connections to give.
    if (db && db->isShared() && !m_wake.wait_for(lock, std::chrono::minutes(1), hasNews))
        db.reset();
    m_wake.wait(lock, hasNews);
    --m_idle;
    if (m_role == Role::Writer || m_waiting.empty())
        return std::exchange(m_waiting, {});
    Jobs one;
    one.push_back(std::move(m_waiting.front()));
    m_waiting.pop_front();
    return one;
}

void Worker::serve()
{
    std::unique_ptr<store::Database> db;
    for (Jobs jobs = take(db); !jobs.empty(); jobs = take(db)) {
        try {
            if (db && db->dialect().isLost())
                db.reset();
            if (!db)
                db = writtenFor(jobs.front()->reader, [this] { return m_workspace.connect(); });
            perform(jobs, *db);
        } catch (const std::exception&) {
            for (const auto& job : jobs)
                job->error = std::current_exception();
        }
        for (const auto& job : jobs)
            job->answer();
    }
}

void Worker::perform(const Jobs& jobs, store::Database& db) const
{
    const auto performIfWanted = [&](Job& job) {
        if (job.isWanted())
            writtenFor(job.reader, [&] { job.perform(db); });
    };
    if (m_role == Role::LongJobs)
        return performIfWanted(*jobs.front());
    if (m_role == Role::Reader) {
        return db.read([&] {
            db.dialect().abandonWhen([&] { return !jobs.front()->isWanted(); });
            const auto stopAsking = qScopeGuard([&] { db.dialect().abandonWhen({}); });
            performIfWanted(*jobs.front());
        });
    }
    db.write([&] {
        for (const auto& job : jobs)
            job->error = db.tryToWrite([&] { performIfWanted(*job); });
    });
}

} // namespace billhook
