#include "fixes/actions/discounts.h"

#include "fixes/actions/customer_details.h"
#include "fixes/actions/deals.h"
#include "fixes/actions/subscription_draft.h"
#include "stripe/customer_changes.h"
#include "stripe/reads.h"

// Removing a discount.
namespace billhook {
namespace {

QString couponIdOf(store::Database& db, const QString& discountId)
{
    const std::optional<Version> discount =
        store::findNewest(db, store::ObjectKey{discountId, Kind::Discount});
    return discount ? std::get<Discount>(discount->object).couponId : QString();
}

struct HeldDiscount {
    QString id{};
    std::optional<SubscriptionState> held{}; ///< Empty for the customer's own.
};

/// Those of the subject's subscription, or of all that run, with their items', and last the customer's own.
QList<HeldDiscount> heldDiscounts(store::Database& db, const Subject& subject)
{
    QList<HeldDiscount> discounts;
    AccessReader reader(db, subject.now);
    for (const SubscriptionState& held : reader.account(subject.customer.id).holdings.subscriptions) {
        if (held.isOver() || (subject.held && subject.id != held.subscription.id))
            continue;
        QStringList ids = held.subscription.discountIds;
        for (const SubscriptionItem& item : held.subscription.items)
            ids << item.discountIds;
        for (const QString& id : std::as_const(ids))
            discounts << HeldDiscount{id, held};
    }
    const std::optional<Version> customer =
        store::findNewest(db, store::ObjectKey{subject.customer.id, Kind::Customer});
    if (const QJsonValue id = customer ? customer->json[u"discount"][u"id"] : QJsonValue(); id.isString())
        discounts << HeldDiscount{id.toString()};
    return discounts;
}

Choices discountChoices(store::Database& db, const Subject& subject)
{
    Choices choices;
    for (const HeldDiscount& discount : heldDiscounts(db, subject))
        choices << Choice{discount.id, discountTexts(db, {discount.id}).first()};
    return choices;
}

/// By its own id or its coupon's, or else the only one.
HeldDiscount chosenDiscount(Draft& draft, QList<HeldDiscount> discounts)
{
    if (discounts.isEmpty())
        throw Error(Text::tr("There is no discount."));
    const QString all = idsOf(discounts).join(", ");
    const QString name = draft.text("discount");
    discounts.removeIf([&](const HeldDiscount& one) {
        return !name.isEmpty() && one.id != name && couponIdOf(draft.db(), one.id) != name;
    });
    if (discounts.size() != 1)
        throw Error(Text::tr("Name one of these discounts: %1.").arg(all));
    return discounts.first();
}

void proposeRemovingFromCustomer(Draft& draft, const QString& discountId, const QString& text)
{
    const QString& customerId = draft.subject.customer.id;
    draft.show(Text::tr("The customer's coupon"), text, {});
    draft.effect.notes << Text::tr("Later invoices of all their subscriptions are without it.");
    const stripe::Request removing = stripe::removeCustomerDiscount(customerId);
    draft.then(
        [removing](FixExecution& execution) { execution.write(removing); },
        toJson(stripe::Trace{markOn(Kind::Customer, customerId).read, "discount.id", discountId, true}));
    draft.affected << store::ObjectKey{customerId, Kind::Customer};
}

void proposeRemovingFromSubscription(Draft& draft, const HeldDiscount& discount, const QString& text,
                                     bool hasFallback)
{
    const Subscription& subscription = discount.held->subscription;
    draft.subject.id = subscription.id;
    draft.subject.held = discount.held;
    draft.subjectJson = draft.reread({subscription.id, Kind::Subscription});
    QStringList left = subscription.discountIds;
    if (left.removeOne(discount.id))
        draft.show(Text::tr("Coupon"), discountTexts(draft.db(), subscription.discountIds).join(", "),
                   discountTexts(draft.db(), left).join(", "));
    else
        draft.show(Text::tr("An item's coupon"), text, {});
    leaveSchedule(draft, IfScheduled::Refuse);
    const stripe::Request removing = stripe::removeDiscount(subscription, discount.id);
    // A preview with no discounts would leave out the customer's too.
    if (hasFallback && left.isEmpty())
        draft.effect.notes << Text::tr("The customer has a discount of their own, which then applies.");
    else
        showBill(draft, removing);
    draft.send(removing, markOn(Kind::Subscription, subscription.id));
}

void proposeRemovingDiscount(Draft& draft)
{
    rereadCustomer(draft);
    draft.context.stripe().readAll(stripe::subscriptionsOf(draft.subject.customer.id));
    draft.learnSubject();
    QList<HeldDiscount> discounts;
    draft.db().read([&] { discounts = heldDiscounts(draft.db(), draft.subject); });
    const HeldDiscount discount = chosenDiscount(draft, discounts);
    const QString text = discountTexts(draft.db(), {discount.id}).first();
    draft.effect.headline = Text::tr("Remove the discount %1").arg(text);
    if (discount.held)
        proposeRemovingFromSubscription(draft, discount, text, !discounts.last().held);
    else
        proposeRemovingFromCustomer(draft, discount.id, text);
}

} // namespace

QStringList discountTexts(store::Database& db, const QStringList& discountIds)
{
    QStringList texts;
    for (const QString& id : discountIds) {
        const QString couponId = couponIdOf(db, id);
        const std::optional<Version> coupon = store::findNewest(db, store::ObjectKey{couponId, Kind::Coupon});
        const bool isKnown = coupon && coupon->json.contains(u"duration");
        texts << (isKnown ? couponText(coupon->json) : couponId.isEmpty() ? id : couponId);
    }
    return texts;
}

QList<Fix> discountFixes()
{
    return {Fix{"remove-discount",
                Text::tr("Remove a discount"),
                Text::tr("removed a discount"),
                Target::Customer,
                {FixOption{"discount", Text::tr("Discount"), FixOption::Type::OneOf, FixOption::Optional,
                           discountChoices}},
                nullptr,
                proposeRemovingDiscount}};
}

} // namespace billhook
