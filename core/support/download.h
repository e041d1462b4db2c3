#pragma once

#include "runtime/threads/progress.h"

#include <QByteArray>
#include <QUrl>

namespace billhook {

constexpr qint64 largestPdf = qint64(20) << 20;

/// Whether a document may be fetched from there: over https, or from the host of an API that is itself
/// plain http, as a sandbox is.
bool mayDownload(const QUrl& url, const QUrl& api);

/// Waits for the file, and sends no key or cookie. Throws an Error that says why there is no PDF, or
/// Cancelled once `proceed` returns false.
QByteArray downloadPdf(const QUrl& url, const QUrl& api, const Proceed& proceed);

} // namespace billhook
