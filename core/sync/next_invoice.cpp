#include "sync/next_invoice.h"

#include "base/json_fields.h"
#include "stripe/changes.h"
#include "stripe/readers.h"
#include "sync/job_context.h"

namespace billhook {
namespace {

// Someone is waiting, and has an estimate to go by.
constexpr int triesForAPreview = 1;

/// Null if no plan bills again.
const RunningPlan* soonestOf(const QList<RunningPlan>& plans)
{
    const auto soonest = std::ranges::min_element(
        plans, {}, [](const RunningPlan& plan) { return nextBillingOf(plan).value_or(Instant::max()); });
    return soonest != plans.end() && nextBillingOf(*soonest) ? &*soonest : nullptr;
}

} // namespace

bool canPreviewNextInvoice(const QList<RunningPlan>& plans)
{
    const RunningPlan* plan = soonestOf(plans);
    return plan && plan->held.state != State::Paused && !plan->held.subscription.collectionPaused;
}

std::optional<NextInvoice> previewNextInvoice(JobContext& context, const QList<RunningPlan>& plans)
{
    const RunningPlan* plan = soonestOf(plans);
    if (!plan)
        return std::nullopt;
    const Subscription& subscription = plan->held.subscription;
    stripe::Request request = stripe::previewRenewal(subscription.id);
    request.mostTries = triesForAPreview;
    QJsonObject json;
    try {
        json = context.stripe().call(request).json;
    } catch (const stripe::RequestError& error) {
        if (error.code != u"invoice_upcoming_none")
            throw;
        return std::nullopt;
    }

    const auto invoice = std::get<Invoice>(stripe::readObject(Kind::Invoice, Fields(json)));
    return NextInvoice{
        .subscriptionId = subscription.id,
        .at = invoice.created.value_or(*nextBillingOf(*plan)),
        .amountDue = invoice.money(invoice.amountDue),
        .subtotal = invoice.total + invoice.discount - invoice.addedTax,
        .discount = invoice.discount,
        .tax = invoice.addedTax,
        .credit = std::max<qint64>(invoice.total, 0) - invoice.amountDue,
        .hasUsage = std::ranges::any_of(subscription.items,
                                        [](const SubscriptionItem& item) { return item.price.metered; }),
        .isEstimate = false};
}

} // namespace billhook
