#pragma once

#include "base/error.h"
#include "base/log.h"

#include <QEventLoop>
#include <QFutureWatcher>

namespace billhook {

using OnFailure = std::function<void(const QString& message)>;

/// For a failure that the user need not be shown: it goes to the diagnostic log.
inline OnFailure logAs(const QLoggingCategory& category, const char* activity)
{
    return [&category, activity](const QString& cause) { logFailure(category, activity, cause); };
}

/// Calls `onResult` or `onFailure` on `context`'s thread, which must be the calling one. Calls neither if
/// `context` is gone by then or the future was cancelled. (QFuture::then is unsafe in that case.)
template <class T, class OnResult>
void whenDone(const QFuture<T>& future, QObject* context, const OnResult& onResult,
              const OnFailure& onFailure)
{
    auto* watcher = new QFutureWatcher<T>(context);
    QObject::connect(watcher, &QFutureWatcherBase::finished, watcher, [=] {
        watcher->deleteLater();
        try {
            watcher->waitForFinished();
        } catch (const std::exception& error) {
            return onFailure(QString::fromUtf8(error.what()));
        }
        if (watcher->isCanceled())
            return;
        if constexpr (std::is_void_v<T>)
            onResult();
        else
            onResult(watcher->result());
    });
    watcher->setFuture(future);
}

/// For commands and tests, which have nothing else to do: runs an event loop until the future finishes.
template <class T>
T awaited(QFuture<T> future)
{
    QEventLoop loop;
    QFutureWatcher<T> watcher;
    QObject::connect(&watcher, &QFutureWatcherBase::finished, &loop, &QEventLoop::quit);
    watcher.setFuture(future);
    loop.exec();
    future.waitForFinished();
    if constexpr (!std::is_void_v<T>)
        return future.result();
}

/// Tracks only the newest of a series of requests, so that a late result cannot overwrite a newer one.
class LatestRequest : public QObject {
public:
    template <class T, class OnResult>
    void replaceWith(const QFuture<T>& future, const OnResult& onResult, const OnFailure& onFailure)
    {
        cancel();
        m_future = QFuture<void>(future);
        m_pending = true;
        const auto ifLatest = [this, number = m_number](const auto& then) {
            return [this, number, then](const auto& answer) {
                if (number != m_number)
                    return;
                m_pending = false;
                then(answer);
            };
        };
        whenDone(future, this, ifLatest(onResult), ifLatest(onFailure));
    }

    void cancel()
    {
        ++m_number;
        m_pending = false;
        m_future.cancel();
    }

    bool isPending() const { return m_pending; }

private:
    QFuture<void> m_future;
    quint64 m_number = 0;
    bool m_pending = false;
};

} // namespace billhook
