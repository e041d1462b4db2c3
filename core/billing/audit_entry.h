#pragma once

#include "base/instant.h"
#include "base/money.h"
#include "base/names.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QMap>

namespace billhook {

/// What an operator asks for, in the words of the command line.
struct FixRequest {
    QString action{};
    QString id{};
    QMap<QString, QString> options{};

    bool operator==(const FixRequest&) const = default;
};

struct Change {
    QString what{};
    QString before{};
    QString after{};
};

/// Money that a fix moves.
struct Amount {
    enum class Way { Charged, Refunded, Credited, Forgiven };

    Way way = Way::Charged;
    Money money{};
    MaybeInstant at{}; ///< Empty if the money moves immediately.
};

template <>
struct Names<Amount::Way> {
    static constexpr std::array all{"charged", "refunded", "credited", "forgiven"};
};

/// What a fix does, as the operator sees it beforehand.
struct Effect {
    QString headline{};
    QList<Change> changes{};
    QList<Amount> amounts{};
    QStringList notes{};
};

/// `NotDone` means that a later check found no trace of the action at Stripe.
enum class Result { Unknown, Done, Failed, Partial, NotDone };

template <>
struct Names<Result> {
    static constexpr std::array all{"unknown", "done", "failed", "partial", "not_done"};
};

struct AuditOutcome {
    Result result = Result::Unknown;
    Instant at{};
    QStringList requestIds{};
    QString message{};
};

/// How long Stripe remembers an idempotency key, and so answers a repeated request without acting again.
constexpr std::chrono::hours idempotencyWindow(24);

/// One action by staff. The entry is written before the request is sent, and its outcomes are appended later.
struct AuditEntry {
    QString id{};
    Instant at{};
    QString operatorName{};
    FixRequest request{};
    QString customerId{};
    QString appId{};
    QString userId{};
    QString reason{};
    QString phrase{}; ///< Follows the operator's name: `undid a cancellation`.
    Effect effect{};
    Instant previewedAt{};
    QJsonArray traces{}; ///< How to tell from Stripe whether each step happened.
    QList<AuditOutcome> outcomes{};
    QString databaseUser{}; ///< In a team, the database login. `operatorName` is only self-reported.

    AuditOutcome lastOutcome() const { return outcomes.isEmpty() ? AuditOutcome{.at = at} : outcomes.last(); }
    Result result() const { return lastOutcome().result; }
    QStringList requestIds() const;
    /// A note is an entry that changes nothing, and whose reason is its text.
    bool isNote() const { return request.action == u"note"; }
};

QString resultText(Result result);
/// `$15.00 is charged now`
QString amountText(const Amount& amount);

/// Scripts and the stored log both rely on these keys.
QJsonObject toJson(const Change& change);
QJsonObject toJson(const Effect& effect);
Effect effectIn(const QJsonObject& json);

} // namespace billhook
