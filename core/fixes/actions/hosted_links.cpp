#include "billing/selling.h"
#include "fixes/actions/plans.h"
#include "fixes/actions/subscription_draft.h"
#include "selling/buyers.h"
#include "selling/checkout.h"

// Links that support sends to a customer. Whoever has one can use it, so none is logged.
namespace billhook {
namespace {

QString obstacleToPortal(const Subject& subject)
{
    if (subject.owner.basis == OwnerBasis::Email)
        return Text::tr("Only an email ties this customer to user %1. Link them first.")
            .arg(subject.owner.userId);
    const auto* customer = subject.as<Customer>();
    return customer && customer->deleted ? Text::tr("The customer was deleted.") : QString();
}

void proposePortal(Draft& draft)
{
    const QString id = draft.subject.customer.id;
    if (draft.reread({id, Kind::Customer}).value(u"deleted").toBool())
        throw Error(Text::tr("The customer was deleted."));
    draft.effect.headline = Text::tr("Make a link to the billing portal");
    draft.effect.notes << Text::tr(
        "Whoever opens it can see this customer's invoices and change their billing. "
        "Stripe lets it expire soon.");
    const App app = draft.subject.app() ? *draft.subject.app() : App();
    draft.then(
        [=](FixExecution& execution) {
            execution.link =
                openPortal(execution.context.stripe(), app, id, returnUrl(app, "portal_return", {}, {}));
        },
        {});
}

QString obstacleToCheckout(const Subject& subject)
{
    const auto bills = [](const SubscriptionState& held) {
        return held.state != State::Ended && held.state != State::None;
    };
    if (std::ranges::any_of(subject.holdings.subscriptions, bills))
        return Text::tr("The user already has a subscription. Change its plan instead.");
    return subject.holdings.pendingPaymentFor()
               ? Text::tr("This user has already paid by bank, and that payment is still pending.")
               : QString();
}

void proposeCheckout(Draft& draft)
{
    const App app = *draft.subject.app();
    const Buyer buyer{draft.subject.user()};
    const Catalog catalog = catalogWithPlan(draft, draft.text("plan"));
    const OrderRequest request{.price = PriceRequest{draft.text("plan"), draft.text("founder-code")}};
    const Order order = orderFor(draft.db(), buyer.user, request, {}, draft.at);
    const Price price = catalog.prices.value(order.lines.first().priceId);

    draft.effect.headline = Text::tr("Make a checkout link for %1").arg(itemText(price, {}, catalog));
    draft.effect.notes << Text::tr(
        "Nothing is charged until the customer pays there. It takes the place of any "
        "checkout that the user has open.");
    if (draft.flag("founder-code") && order.quote.founderCode != FounderCode::Valid)
        draft.effect.notes << Text::tr("The founder code is not valid, so the standard price applies.");
    draft.dependOn(QJsonArray{buyer.user.id, price.id});
    draft.then(
        [=](FixExecution& execution) {
            execution.link = startCheckout(execution.context.stripe(), app, buyer, order).url;
        },
        {});
}

} // namespace

QList<Fix> linkFixes()
{
    using enum FixOption::Type;
    return {Fix{"portal-link",
                Text::tr("Copy portal link"),
                Text::tr("made a portal link"),
                Target::Customer,
                {appOption()},
                obstacleToPortal,
                proposePortal},
            Fix{"checkout-link",
                Text::tr("Copy checkout link"),
                Text::tr("made a checkout link"),
                Target::User,
                {appOption(), FixOption{"plan", Text::tr("Plan"), OneOf, FixOption::Required, planChoices},
                 FixOption{"founder-code", Text::tr("Founder code")}},
                obstacleToCheckout,
                proposeCheckout}};
}

} // namespace billhook
