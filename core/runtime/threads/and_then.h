#pragma once

#include "runtime/threads/when_done.h"

#include <QCoreApplication>
#include <QPromise>
#include <QThreadPool>

namespace billhook {

/// Goes on to `next`, which gives a future too, on the calling thread. Any failure is passed on as an Error.
template <class Result, class T, class Next>
QFuture<Result> andThen(const QFuture<T>& first, Next next)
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

/// For a step that waits on a disk or a server, where there is no Worker to run it.
template <class Work>
auto inBackground(Work work)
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
