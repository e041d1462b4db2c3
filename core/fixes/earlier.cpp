#include "fixes/earlier.h"

#include "billing/words/words.h"
#include "store/audit.h"
#include "stripe/payment_changes.h"
#include "stripe/reads.h"
#include "stripe/repayments.h"

namespace billhook {
namespace {

constexpr qsizetype mostEarlierShown = 10;
constexpr qint64 mostEntriesSearched = 100;

/// Not stored, since the mirror has no place for a balance's transactions.
QList<QJsonObject> listAll(Draft& draft, const stripe::Request& listing)
{
    QList<QJsonObject> objects;
    for (std::optional request = listing; request;) {
        const stripe::Reply reply = draft.context.stripe().call(*request);
        objects << stripe::objectsIn(reply);
        request = stripe::nextPage(*request, reply);
    }
    return objects;
}

/// A restricted key may be allowed to refund, and not to read credit notes.
QList<QJsonObject> listIfAllowed(Draft& draft, const stripe::Request& listing)
{
    return draft.readIfAllowed(listing,
                               Text::tr("The key may not read all of the earlier refunds and credits."));
}

stripe::Request listingOf(Repayment::Way way, const QString& objectId)
{
    switch (way) {
    case Repayment::Way::Refund:
        return stripe::refundsOf(objectId);
    case Repayment::Way::CreditNote:
        return stripe::creditNotesOf(objectId);
    case Repayment::Way::BalanceCredit:
        break;
    }
    return stripe::balanceTransactionsOf(objectId);
}

/// The latest of each kind, apart from those of the objects in `known`.
QList<QJsonObject> latestOfCustomer(Draft& draft, const QStringList& known)
{
    const QString& id = draft.subject.customer.id;
    if (id.isEmpty())
        return {};
    QList<QJsonObject> objects = listIfAllowed(draft, stripe::creditNotesOfCustomer(id));
    if (!known.contains(id))
        objects << listIfAllowed(draft, stripe::balanceTransactionsOf(id));
    // Stripe lists refunds by charge only.
    QList<QJsonObject> charges = listIfAllowed(draft, stripe::chargesOfCustomer(id));
    charges.removeIf([&](const QJsonObject& charge) {
        return charge[u"amount_refunded"].toInteger() == 0 || known.contains(charge[u"id"].toString());
    });
    for (const QJsonObject& charge : charges.mid(0, mostEarlierShown))
        objects << listIfAllowed(draft, stripe::refundsOf(charge[u"id"].toString()));
    return objects;
}

void completeFromLog(store::Database& db, EarlierAction& action)
{
    const std::optional<AuditEntry> entry = store::findAuditEntry(db, action.id);
    if (entry)
        action = earlierActionOf(*entry);
    action.notices = store::noticesOf(db, action.id);
    const auto told = std::ranges::find_if(action.notices, [&](const OutcomeNotice& notice) {
        return notice.operatorName == operatorName() || notice.operatorName == action.operatorName;
    });
    action.toldAt = told == action.notices.end() ? std::nullopt : MaybeInstant(told->at);
    // Only a restore loses entries. Otherwise the action is the Dashboard's or another workspace's.
    if (!action.toldAt && !entry && (action.id.isEmpty() || !store::wasEverRestored(db)))
        action.toldAt = action.at;
}

void learnEarlier(Draft& draft, const QList<QJsonObject>& objects)
{
    draft.earlier = stripe::repaymentsIn(objects);
    draft.db().read([&] {
        for (Repayment& repayment : draft.earlier)
            completeFromLog(draft.db(), repayment.action);
    });
}

void listInPreview(Draft& draft, const QList<Repayment>& repayments)
{
    for (const Repayment& one : repayments.mid(0, mostEarlierShown))
        draft.effect.notes
            << Text::tr("Earlier, on %1: %2.").arg(momentText(one.action.at), repaymentText(one));
    if (const auto rest = static_cast<int>(repayments.size() - mostEarlierShown); rest > 0)
        draft.effect.notes << Text::tr("And %Ln more before that.", nullptr, rest);
}

bool areEqualActionsTold(Draft& draft)
{
    const bool isTold = std::ranges::all_of(
        draft.equalActions, [](const EarlierAction& action) { return action.toldAt.has_value(); });
    if (!isTold)
        draft.effect.notes.prepend(Text::tr("This went through before, though its answer or its log entry "
                                            "was lost. Nothing is sent this time."));
    return isTold;
}

QList<Repayment> withoutOtherInvoices(QList<Repayment> repayments, const QList<QJsonObject>& objects,
                                      const QString& invoiceId)
{
    for (const QJsonObject& object : objects) {
        const QString named = stripe::invoiceOfRefund(object);
        if (!invoiceId.isEmpty() && !named.isEmpty() && named != invoiceId)
            repayments.removeIf([&](const Repayment& one) { return object[u"id"] == one.id; });
    }
    return repayments;
}

} // namespace

void showEarlierRepayments(Draft& draft)
{
    learnEarlier(draft, latestOfCustomer(draft, {}));
    listInPreview(draft, draft.earlier);
}

bool mayRepay(Draft& draft, const AskedRepayment& asked, const QString& invoiceId)
{
    QList<QJsonObject> objects;
    for (const QString& id : asked.objectIds) {
        const stripe::Request listing = listingOf(asked.way, id);
        objects << (draft.isSentAgain ? listIfAllowed(draft, listing) : listAll(draft, listing));
    }
    learnEarlier(draft, objects + latestOfCustomer(draft, asked.objectIds));

    QList<Repayment> others = draft.earlier;
    for (const Repayment& equal :
         equalRepayments(withoutOtherInvoices(draft.earlier, objects, invoiceId), asked)) {
        if (draft.equalActions.size() < mostEarlierShown || !equal.action.toldAt)
            noteEqualAction(draft, equal.action, repaymentText(equal));
        others.removeIf([&](const Repayment& other) { return other.id == equal.id; });
    }
    listInPreview(draft, others);
    return areEqualActionsTold(draft);
}

bool mayDoAgain(Draft& draft, const QList<EarlierAction>& equal, const QString& what)
{
    for (EarlierAction action : equal) {
        draft.db().read([&] { completeFromLog(draft.db(), action); });
        if (draft.equalActions.size() < mostEarlierShown || !action.toldAt)
            noteEqualAction(draft, action, what);
    }
    return areEqualActionsTold(draft);
}

bool mayDoAgain(Draft& draft, const QString& recipient)
{
    QList<EarlierAction> equal;
    for (const AuditEntry& entry : store::auditOfObject(draft.db(), draft.request.id, mostEntriesSearched)) {
        if (entry.request == draft.request && entry.result() == Result::Done
            && entry.effect.headline.contains(recipient))
            equal << earlierActionOf(entry);
    }
    return mayDoAgain(draft, equal, inSentence(draft.effect.headline));
}

EarlierAction earlierActionOf(const AuditEntry& entry)
{
    return {entry.id, entry.at, digestOfReason(entry.reason, entry.id), entry.operatorName, entry.at};
}

void noteEqualAction(Draft& draft, const EarlierAction& action, const QString& what)
{
    draft.equalActions << action;
    draft.dependOn(QJsonArray{action.id, toUnix(action.at)});
    draft.effect.notes << Text::tr("%1 already did this on %2: %3.")
                              .arg(action.operatorName.isEmpty() ? Text::tr("Someone") : action.operatorName,
                                   momentText(action.at), what);
}

} // namespace billhook
