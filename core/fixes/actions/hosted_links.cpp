#include "billing/sales/selling.h"
#include "fixes/actions/price_choices.h"
#include "fixes/actions/reading.h"
#include "fixes/actions/scheduling.h"
#include "fixes/actions/subscription_draft.h"
#include "selling/buyers.h"
#include "selling/checkout.h"
#include "stripe/reads.h"
#include "stripe/writes.h"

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
    noteBlockedPortal(draft);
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
        return subject.app() ? Text::tr("The user already has a subscription. Change its plan instead.")
                             : Text::tr("This customer already has a subscription. Change its plan instead.");
    return subject.holdings.pendingPaymentFor()
               ? Text::tr("This user has already paid by bank, and that payment is still pending.")
               : QString();
}

bool hasApps(const Subject& subject)
{
    return !subject.catalog.apps.isEmpty();
}

bool hasNoApps(const Subject& subject)
{
    return subject.catalog.apps.isEmpty();
}

/// Two open links could both be paid.
void expireEarlierLinks(FixExecution& execution, const QString& customerId)
{
    for (const QJsonObject& session :
         execution.context.stripe().readAll(stripe::checkoutsOf(customerId, "open"))) {
        if (!stripe::markIn(session).actionId.isEmpty())
            execution.write(stripe::expireCheckout(session[u"id"].toString()));
    }
}

/// With no app, the operator gives what an app's settings would.
void proposePlainCheckout(Draft& draft)
{
    const QString id = draft.subject.customer.id;
    if (draft.flag("founder-code"))
        throw Error(obstacleOfNoApps(draft.subject));
    if (draft.reread({id, Kind::Customer}).value(u"deleted").toBool())
        throw Error(Text::tr("The customer was deleted."));
    rereadUser(draft);
    const Price price = accountPlanNamed(draft, draft.text("plan"));
    if (originOf(draft.text("success-url")).isEmpty())
        throw Error(
            Text::tr("Give the page that Stripe shows after paying, as in https://example.com/thanks. On "
                     "the command line, that is --success-url."));

    draft.effect.headline =
        Text::tr("Make a checkout link for %1")
            .arg(itemText(price, {}, store::wholeCatalog(draft.db()), draft.subject.currency()));
    draft.effect.notes << Text::tr(
        "Nothing is charged until the customer pays there. It takes the place of any "
        "link that was made here before.")
                       << (draft.flag("automatic-tax")
                               ? Text::tr("Stripe adds tax by the customer's address.")
                               : Text::tr("No tax is added, whatever the account's default."));
    stripe::Request creating =
        stripe::createPlainCheckout(id, price, draft.text("success-url"), draft.flag("automatic-tax"));
    // Checkout would otherwise choose among the price's currencies by where the customer is.
    if (!draft.subject.currency().isEmpty())
        creating.params["currency"] = draft.subject.currency();
    draft.dependOn(creating.params);
    draft.then(
        [=](FixExecution& execution) {
            expireEarlierLinks(execution, id);
            execution.link = execution.write(stripe::marked(creating, stripe::Mark{execution.entry.id}))
                                 .value(u"url")
                                 .toString();
        },
        {});
}

void proposeCheckout(Draft& draft)
{
    if (!draft.subject.app())
        return proposePlainCheckout(draft);
    if (draft.flag("success-url") || draft.flag("automatic-tax"))
        throw Error(Text::tr("The settings of %1 decide the page after paying, and the tax.")
                        .arg(draft.subject.app()->name));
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
            Fix{.name = "checkout-link",
                .title = Text::tr("Copy checkout link"),
                .phrase = Text::tr("made a checkout link"),
                .target = Target::User,
                .options = {appOption(),
                            FixOption{"plan", Text::tr("Plan"), OneOf, FixOption::Required, planChoices},
                            FixOption{"founder-code", Text::tr("Founder code"), Word, FixOption::Optional,
                                      nullptr, hasApps},
                            FixOption{"success-url", Text::tr("Page after paying"), Word,
                                      FixOption::RequiredIfItApplies, nullptr, hasNoApps},
                            FixOption{"automatic-tax", Text::tr("Have Stripe add tax"), Flag,
                                      FixOption::Optional, nullptr, hasNoApps}},
                .obstacle = obstacleToCheckout,
                .propose = proposeCheckout,
                .worksWithoutApps = true}};
}

} // namespace billhook
