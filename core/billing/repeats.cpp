#include "billing/repeats.h"

#include "base/error.h"
#include "base/json.h"
#include "billing/words/words.h"

#include <QCryptographicHash>

namespace billhook {
namespace {

/// After this, the same reason can stand for a new occasion, such as next month's credit.
constexpr std::chrono::hours reasonIsSpentFor(24);

} // namespace

QString digestOfReason(const QString& reason, const QString& actionId)
{
    QList<uint> letters = reason.normalized(QString::NormalizationForm_KC).toCaseFolded().toUcs4();
    letters.removeIf([](char32_t c) { return !QChar::isLetterOrNumber(c) && !QChar::isMark(c); });
    QByteArray salted = actionId.toUtf8();
    for (const uint letter : std::as_const(letters))
        salted += ' ' + QByteArray::number(letter);
    return QCryptographicHash::hash(salted, QCryptographicHash::Sha256).toHex().left(16);
}

QList<Repayment> equalRepayments(const QList<Repayment>& earlier, const AskedRepayment& asked)
{
    QList<Repayment> wholes;
    for (const Repayment& part : earlier) {
        if (part.way != asked.way || !asked.objectIds.contains(part.objectId))
            continue;
        const auto whole = std::ranges::find_if(wholes, [&](const Repayment& other) {
            return !part.action.id.isEmpty() && other.action.id == part.action.id;
        });
        if (whole == wholes.end())
            wholes << part;
        else
            whole->money.minor = checkedSum(whole->money.minor, part.money.minor).value_or(0);
    }
    wholes.removeIf([&](const Repayment& whole) {
        return (asked.money && whole.money != *asked.money)
               || (whole.isCreditNoteWithRefund != asked.isCreditNoteWithRefund && whole.action.toldAt);
    });
    return wholes;
}

std::optional<EarlierAction> repeatedAction(const QList<EarlierAction>& equal, const QString& reason,
                                            Instant now)
{
    const auto found = std::ranges::find_if(equal, [&](const EarlierAction& action) {
        if (!action.toldAt)
            return true;
        const QString digest = digestOfReason(reason, action.id);
        const auto spendsReason = [&](const OutcomeNotice& run) {
            return run.reasonDigest == digest && now < run.at + reasonIsSpentFor;
        };
        return spendsReason({{}, std::max(action.at, *action.toldAt), action.reasonDigest})
               || std::ranges::any_of(action.notices, spendsReason);
    });
    return found == equal.end() ? std::nullopt : std::optional(*found);
}

QString repaymentText(const Repayment& repayment)
{
    const QString money = moneyText(repayment.money);
    switch (repayment.way) {
    case Repayment::Way::Refund:
        return Text::tr("a refund of %1 on %2").arg(money, repayment.objectId);
    case Repayment::Way::CreditNote:
        return (repayment.isCreditNoteWithRefund ? Text::tr("a credit note for %1 on %2, with a refund")
                                                 : Text::tr("a credit note for %1 on %2"))
            .arg(money, repayment.objectId);
    case Repayment::Way::BalanceCredit:
        break;
    }
    return Text::tr("a credit of %1 to the balance").arg(money);
}

QJsonObject toJson(const Repayment& repayment)
{
    return {{"kind", nameOf(repayment.way)},           {"id", repayment.id},
            {"object_id", repayment.objectId},         {"amount", repayment.money.minor},
            {"currency", repayment.money.currency},    {"at", toIso(repayment.action.at)},
            {"audit_id", orNull(repayment.action.id)}, {"operator", orNull(repayment.action.operatorName)}};
}

} // namespace billhook
