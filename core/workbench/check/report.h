#pragma once

#include "store/deliveries/delivery_attempt.h"

#include <QJsonObject>
#include <QStringList>
#include <QUrl>

namespace billhook::workbench {

enum class Mark { Passed, Failed, Skipped };

/// One event of the sequence that shows a failure.
struct SentEvent {
    qsizetype number = 0; ///< In the order in which the scenario's events happened, from 1.
    QString type{};
    QString gist{};
    int status = 0;

    QString text() const;
};

struct CheckResult {
    QString name{}; ///< As in `upgrade/bad-order`. Scripts rely on it, and on `cause`.
    QString title{};
    Mark mark = Mark::Passed;
    QString message{};
    QString believed{};
    QString right{};
    QString cause{};
    QString advice{};
    QStringList steps{};
    QList<SentEvent> sequence{};
    QString command{};
    std::chrono::milliseconds took{};

    /// The lines that explain a failure, shown after its message.
    QStringList details() const;
};

struct CheckReport {
    QUrl sandbox{};
    QList<CheckResult> checks{};

    qsizetype count(Mark mark) const { return std::ranges::count(checks, mark, &CheckResult::mark); }
    QString summary() const;
    QByteArray junit() const;
};

QJsonObject toJson(const CheckReport& report);

/// The HTTP status and the start of the response, or why there was no response.
QString answerText(const DeliveryAttempt& answer);

} // namespace billhook::workbench

template <>
struct billhook::Names<billhook::workbench::Mark> {
    static constexpr std::array all{"passed", "failed", "skipped"};
};
