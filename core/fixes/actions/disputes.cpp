#include "billing/support/payment_status.h"
#include "billing/words/words.h"
#include "fixes/draft.h"
#include "stripe/payment_changes.h"

namespace billhook {
namespace {

QString obstacleToAccepting(const Subject& subject)
{
    if (!subject.object)
        return {};
    const Record& record = recordOf(*subject.object);
    if (record.kind != Kind::Dispute)
        return Text::tr("It takes a dispute.");
    return awaitsResponse(record.status)
               ? QString()
               : Text::tr("The dispute takes no response any more. Its status is: %1.")
                     .arg(statusText(record.status));
}

void proposeAccepting(Draft& draft)
{
    const QJsonObject json = draft.reread({draft.request.id, Kind::Dispute});
    // Only its charge says whose it is.
    draft.context.stripe().reread({json[u"charge"].toString(), Kind::Charge});
    draft.learnSubject();
    const auto* dispute = draft.subject.as<Payment>();
    if (!dispute)
        throw Error(Text::tr("Billhook has no object %1.").arg(draft.request.id));

    const bool isOnlyInquiry = isInquiry(dispute->status);
    draft.effect.headline = Text::tr("Accept the dispute of %1").arg(moneyText(dispute->amount));
    draft.show(Text::tr("Dispute"), statusText(dispute->status),
               statusText(isOnlyInquiry ? "warning_closed" : "lost"));
    draft.effect.notes
        << (isOnlyInquiry
                ? Text::tr("This is only an inquiry. Accepting it returns no money, and a chargeback can "
                           "still follow. A refund prevents that.")
                : Text::tr(
                    "The customer keeps the money that their bank took back, and Stripe keeps its fee."))
        << Text::tr("No evidence can be sent afterwards. This cannot be undone.");
    if (!runningSubscriptions(draft.subject).isEmpty())
        draft.effect.notes << Text::tr("The customer's subscription goes on until it is cancelled.");
    draft.endsAtOnce = true;
    draft.send(stripe::acceptDispute(dispute->id),
               {markOn(Kind::Dispute, dispute->id).read, "status", dispute->status, true});
}

} // namespace

QList<Fix> disputeFixes()
{
    return {Fix{"accept-dispute",
                Text::tr("Accept the dispute"),
                Text::tr("accepted a dispute"),
                Target::Anything,
                {},
                obstacleToAccepting,
                proposeAccepting}};
}

} // namespace billhook
