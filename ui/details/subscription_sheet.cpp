#include "ui/details/sheet.h"

#include "billing/words/reasons.h"
#include "billing/words/words.h"

namespace billhook::ui {
namespace {

Tab itemsTab(const Subscription& subscription, const Catalog& catalog)
{
    Tab tab{Text::tr("Items"), {}, Text::tr("Stripe sent no items.")};
    for (const SubscriptionItem& item : subscription.items) {
        const Price& price = item.price;
        const Product* product = catalog.productOf(price);
        const QString name = product ? product->name : price.productId();
        const QString rate = rateText(price);
        tab.items << Item{.text = item.quantity ? QLocale().toString(*item.quantity) + " × " + name : name,
                          .detail = price.id,
                          .aside = price.metered ? Text::tr("Metered") : rate,
                          .linkId = price.id};
    }
    return tab;
}

} // namespace

Sheet subscriptionSheet(const ObjectDetails& details, const SubscriptionState& held)
{
    const Subscription& subscription = held.subscription;
    const Apps& apps = details.catalog.apps;
    const Verdict verdict = verdictOn(held, apps);
    const bool isOver = held.state == State::Ended;
    const RunningPlan* plan = details.overview.planOf(subscription.id);
    return {.title = Text::tr("Subscription"),
            .badge = statusBadge(subscription.status),
            .subtitle =
                held.owner.userId.isEmpty() ? QString() : Text::tr("user\u00a0%1").arg(held.owner.userId),
            .answer = Notice{held.isMissingTier(apps) ? Tone::Warning : badgeOf(held.state).tone,
                             givesAccess(held.state) ? verdict.headline : Text::tr("Gives no access"),
                             {verdict.cause}},
            .facts = QList<Fact>{customerFact(details),
                                 {Text::tr("Plan"), planText(held, apps)},
                                 dayFact(Text::tr("Started"), subscription.created),
                                 dayFact(Text::tr("Period ends"), isOver ? MaybeInstant() : held.periodEnd),
                                 dayFact(Text::tr("Ends"), isOver ? MaybeInstant() : held.endsAt),
                                 {Text::tr("Latest invoice"), subscription.latestInvoiceId,
                                  subscription.latestInvoiceId}}
                     + (plan ? planFacts(*plan, details) : QList<Fact>()),
            .tabs = {timelineTab(details),
                     {Text::tr("Why"), sentenceItems(reasonsFor(held, apps))},
                     itemsTab(subscription, details.catalog),
                     invoicesTab(details)}};
}

} // namespace billhook::ui
