#include "base/log.h"

#include <QRegularExpression>

namespace billhook {

Q_LOGGING_CATEGORY(consoleLog, "billhook.console", QtWarningMsg)
Q_LOGGING_CATEGORY(fixesLog, "billhook.fixes", QtWarningMsg)
Q_LOGGING_CATEGORY(jobsLog, "billhook.jobs", QtWarningMsg)
Q_LOGGING_CATEGORY(sandboxLog, "billhook.sandbox", QtWarningMsg)
Q_LOGGING_CATEGORY(sellingLog, "billhook.selling", QtWarningMsg)
Q_LOGGING_CATEGORY(storeLog, "billhook.store", QtWarningMsg)

void logFailure(const QLoggingCategory& category, const QString& activity, const QString& cause)
{
    qCWarning(category).noquote() << activity << "failed:" << redacted(cause);
}

void logWorkaround(const QLoggingCategory& category, const QString& activity, const std::exception& error)
{
    qCInfo(category).noquote() << activity << "failed:" << redacted(QString::fromUtf8(error.what()));
}

QString redacted(QString text)
{
    constexpr qsizetype longest = 1000;
    static const std::array<std::pair<QRegularExpression, QString>, 6> rules{{
        {QRegularExpression(R"(-----BEGIN [\s\S]*)"), "[secret]"},
        {QRegularExpression(
             R"(\b((?:sk|rk)_(?:test|live)_|whsec_|bhs_|eyJ)[\w.*+/=-]+|\b(?:pi|seti|cs)_\w+_secret_\w+)"),
         "[secret]"},
        {QRegularExpression(R"((?i)\b(password=|bearer )\S+)"), R"(\1[secret])"},
        {QRegularExpression(R"(://[^\s/]*@)"), "://"},
        {QRegularExpression(R"((://[^\s?]*)\?\S+)"), R"(\1)"},
        // Some apps use emails as user ids, and Stripe quotes them in its errors.
        {QRegularExpression(R"((?<![^\s/])[^\s/]*(@|%40)[^\s/]*)"), "[email]"},
    }};
    // An email that is cut in two would no longer be recognised, so the last word goes whole.
    if (static const QRegularExpression space(R"(\s)"); text.size() > longest)
        text = text.left(std::max<qsizetype>(text.left(longest).lastIndexOf(space), 0)) + u'…';
    for (const auto& [pattern, replacement] : rules)
        text.replace(pattern, replacement);
    return text;
}

} // namespace billhook
