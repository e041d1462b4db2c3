#pragma once

#include "workspace/workspace.h"

#include <QFuture>
#include <QPromise>

#include <condition_variable>
#include <deque>
#include <thread>

namespace billhook {

/// A thread with a database connection of its own, which it opens again if it is lost. Jobs begin in the
/// order they were given.
class Worker {
public:
    enum class Role {
        Reader,   ///< Each job sees one snapshot. Cancelling one also cuts its SQL short.
        Writer,   ///< The waiting jobs commit as one transaction, and only then do their futures finish.
        LongJobs, ///< Long jobs, which make their own transactions.
    };

    /// Up to `mostThreads`, another thread starts whenever a job would otherwise have to wait.
    Worker(Workspace workspace, Role role, size_t mostThreads = 1);
    /// Waits for the jobs that were given and not cancelled.
    ~Worker();
    Q_DISABLE_COPY_MOVE(Worker)

    const Workspace& workspace() const { return m_workspace; }

    /// The future holds what `work` returns or throws. Cancelling it skips a job that has not begun.
    template <class Work>
    auto run(Work work)
    {
        using Result = std::invoke_result_t<Work, store::Database&>;
        auto job = std::make_unique<TypedJob<Result>>(std::move(work));
        QFuture<Result> future = job->promise.future();
        add(std::move(job));
        return future;
    }

private:
    struct Job {
        virtual ~Job() = default;
        virtual bool isWanted() const = 0;
        virtual void perform(store::Database& db) = 0;
        virtual void answer() = 0;
        const Audience reader = audience();
        std::exception_ptr error;
    };

    template <class Result>
    struct TypedJob : Job {
        explicit TypedJob(std::function<Result(store::Database&)> work) : work(std::move(work))
        {
            promise.start();
        }
        bool isWanted() const override { return !promise.isCanceled(); }
        void perform(store::Database& db) override { result = work(db); }
        void answer() override
        {
            if (error)
                promise.setException(error);
            else if (result)
                promise.addResult(std::move(*result));
            promise.finish();
        }

        std::function<Result(store::Database&)> work;
        QPromise<Result> promise;
        std::optional<Result> result;
    };

    using Jobs = std::deque<std::unique_ptr<Job>>;

    void add(std::unique_ptr<Job> job);
    Jobs take(std::unique_ptr<store::Database>& db);
    void serve();
    void perform(const Jobs& jobs, store::Database& db) const;

    const Workspace m_workspace;
    const Role m_role;
    const size_t m_mostThreads;
    std::mutex m_mutex;
    std::condition_variable m_wake;
    Jobs m_waiting;
    bool m_closing = false;
    size_t m_idle = 0;
    std::vector<std::thread> m_threads;
};

} // namespace billhook
