#pragma once

#include "runtime/threads/when_done.h"

#include <QCoreApplication>
#include <QPromise>
#include <QThreadPool>

namespace billhook {

/// After `first`, runs `next`, which also returns a future, on the calling thread. Failures become Errors.
template <class Result, class T, class Next>
QFuture<Result> andThen(const QFuture<T>& first, const Next& next)
{
    const auto promise = std::make_shared<QPromise<Result>>();
    promise->start();
    const auto fail = [promise](const QString& cause) {
        promise->setException(std::make_exception_ptr(Error(cause)));
        promise->finish();
    };
    const auto finish = [promise](const auto&... value) {
        (promise->addResult(value), ...);
        promise->finish();
    };
    const auto goOn = [=](const auto&... value) {
        try {
            whenDone(next(value...), QCoreApplication::instance(), finish, fail);
        } catch (const Error& error) {
            fail(error.message());
        }
    };
    whenDone(first, QCoreApplication::instance(), goOn, fail);
    return promise->future();
}

/// Runs `work` on the global thread pool. For blocking I/O where no Worker is available.
template <class Work>
auto inBackground(const Work& work)
{
    const auto promise = std::make_shared<QPromise<std::invoke_result_t<Work>>>();
    promise->start();
    QThreadPool::globalInstance()->start([promise, work] {
        try {
            promise->addResult(work());
        } catch (const std::exception&) {
            promise->setException(std::current_exception());
        }
        promise->finish();
    });
    return promise->future();
}

} // namespace billhook
