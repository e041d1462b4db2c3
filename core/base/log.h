#pragma once

#include <QLoggingCategory>

// The diagnostic log. Warnings are written by default, and QT_LOGGING_RULES="billhook.*.info=true" adds the
// failures that Billhook worked around.
namespace billhook {

Q_DECLARE_LOGGING_CATEGORY(consoleLog)
Q_DECLARE_LOGGING_CATEGORY(fixesLog)
Q_DECLARE_LOGGING_CATEGORY(jobsLog)
Q_DECLARE_LOGGING_CATEGORY(sandboxLog)
Q_DECLARE_LOGGING_CATEGORY(sellingLog)
Q_DECLARE_LOGGING_CATEGORY(storeLog)

/// For a failure that nobody is shown. `activity` reads as in "Listing the currencies".
void logFailure(const QLoggingCategory& category, const QString& activity, const QString& cause);
/// For a failure that the caller has a way around.
void logWorkaround(const QLoggingCategory& category, const QString& activity, const std::exception& error);

/// The text without emails, keys, tokens, passwords and the queries of web addresses, and cut to 1,000
/// characters.
QString redacted(QString text);

} // namespace billhook
