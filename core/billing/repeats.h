#pragma once

#include "base/instant.h"
#include "base/money.h"
#include "base/names.h"

#include <QJsonObject>

// When a refund, credit or grant is the same one again, and must not be given.
namespace billhook {

/// A run of a fix told its operator how an action ended.
struct OutcomeNotice {
    QString operatorName{};
    Instant at{};
    QString reasonDigest{};
};

/// An action that was done before.
struct EarlierAction {
    QString id{}; ///< Empty if it was done outside Billhook.
    Instant at{};
    QString reasonDigest{};
    QString operatorName{}; ///< Empty if the audit log lacks the action.
    MaybeInstant toldAt{};  ///< Empty until the operator has been told that it was done.
    QList<OutcomeNotice> notices{};
};

/// Money that a customer was given back.
struct Repayment {
    enum class Way { Refund, CreditNote, BalanceCredit };

    Way way = Way::Refund;
    QString id{};
    QString objectId{}; ///< The charge, the invoice or the customer, by `way`.
    Money money{};
    EarlierAction action{};
    bool isCreditNoteWithRefund = false;
};

template <>
struct Names<Repayment::Way> {
    static constexpr std::array all{"refund", "credit_note", "balance_credit"};
};

/// The money that a fix is asked to give back.
struct AskedRepayment {
    Repayment::Way way = Repayment::Way::Refund;
    QStringList objectIds{};      ///< An invoice can have several charges.
    std::optional<Money> money{}; ///< Empty for a refund of everything, when nothing is left.
    bool isCreditNoteWithRefund = false;
};

/// The same for reasons that differ only in case, spacing or punctuation. It does not reveal the reason.
QString digestOfReason(const QString& reason, const QString& actionId);

/// The repayments that gave what is asked. One action's refunds of several charges count as one. A credit
/// note that refunds is not one that credits the balance, unless nobody has been told of it.
QList<Repayment> equalRepayments(const QList<Repayment>& earlier, const AskedRepayment& asked);

/// Which of the `equal` actions one more, for this reason, would only repeat.
std::optional<EarlierAction> repeatedAction(const QList<EarlierAction>& equal, const QString& reason,
                                            Instant now);

/// `a refund of $5.00 on ch_1`
QString repaymentText(const Repayment& repayment);
QJsonObject toJson(const Repayment& repayment);

} // namespace billhook
