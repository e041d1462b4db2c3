#include "billing/sales/selling.h"
#include "billing/words/words.h"
#include "exercise/stories.h"
#include "stripe/reads.h"

namespace billhook::exercise {
namespace {

using enum TestCustomer::Card;
using enum Expectation::When;
using std::chrono::days;

constexpr auto yes = "true";

Instant periodEndOf(const TestCustomer& customer, const QString& id)
{
    return customer.subscription(id).items.value(0).period.end.value_or(customer.now());
}

Comparison compareTimes(const QString& what, MaybeInstant expected, MaybeInstant actual)
{
    return {what, expected ? secondText(*expected) : QString(), actual ? secondText(*actual) : QString()};
}

/// Returns the id of a subscription that is a third into its first month.
QString subscribeAndWait(TestCustomer& customer)
{
    customer.useCard(Pays);
    QString id = customer.subscribe({"basic"});
    customer.advanceBy(days(10));
    return id;
}

/// The link must be the customer's only open checkout, at the price that the preview names.
Expectation opensCheckout(const TestCustomer& customer)
{
    return {.check = [&customer](const FixOutcome& outcome) {
        const QList<QJsonObject> open = customer.account().list(stripe::checkoutsOf(customer.id(), "open"));
        const QJsonObject session = open.value(0);
        const QString rate =
            rateText({session[u"amount_total"].toInteger(), session[u"currency"].toString()}, "month", 1);
        const QString& headline = outcome.preview.effect.headline;
        // Not by its address, which whoever reads the report could use.
        const qsizetype linked =
            std::ranges::count_if(open, [&](const QJsonObject& one) { return one[u"url"] == outcome.link; });
        return Comparisons{Comparison{Text::tr("Open checkouts"), "1", QString::number(open.size())},
                           Comparison{Text::tr("Checkouts with that link"), "1", QString::number(linked)},
                           Comparison{Text::tr("Mode"), "subscription", session[u"mode"].toString()},
                           Comparison{Text::tr("Price"), headline.contains(rate) ? rate : headline, rate}};
    }};
}

void withoutApps(Runner& fixes, TestCustomer& customer)
{
    const TestAccount& account = customer.account();
    const QString id = subscribeAndWait(customer);
    fixes.run({"change-plan", id, {{"plan", account.price("plus")}}});
    fixes.run({"change-quantity", id, {{"quantity", "2"}}});
    fixes.run({"add-addon", id, {{"price", account.price("extra")}, {"quantity", "3"}}});
    customer.advanceBy(days(5));
    fixes.run({"remove-addon", id, {{"price", account.price("extra")}}});
    fixes.run({"change-plan", id, {{"plan", account.price("basic")}, {"at-period-end", yes}}},
              {.when = Later});
    customer.advanceBy(days(10));
    fixes.run({"change-plan", id, {{"plan", account.price("yearly")}}});
    fixes.run({"cancel", id, {{"now", yes}}});
    fixes.run({"checkout-link",
               customer.id(),
               {{"plan", account.price("plus")}, {"success-url", "https://example.com"}}},
              opensCheckout(customer));
}

void plans(Runner& fixes, TestCustomer& customer)
{
    const QString id = subscribeAndWait(customer);
    customer.useCard(IsDeclined);
    fixes.run({"change-plan", id, {{"plan", "plus"}}}, {Result::Failed});
    customer.useCard(Pays);
    fixes.run({"founder-price", id});
    fixes.run({"change-plan", id, {{"plan", "plus"}}});
    fixes.run({"change-plan", id, {{"plan", "basic"}, {"at-period-end", yes}}}, {.when = Never});
    fixes.run({"drop-scheduled", id});
    fixes.run({"apply-coupon", id, {{"coupon", customer.account().coupon()}}});
    fixes.run({"change-plan", id, {{"plan", "yearly"}, {"at-period-end", yes}}}, {.when = Later});
}

void trialAndEnd(Runner& fixes, TestCustomer& customer)
{
    customer.useCard(Pays);
    const QString id = customer.subscribe({"basic"}, {{"trial_period_days", 7}});
    fixes.run({"extend-trial", id, {{"until", toIso(customer.now() + days(14))}}});
    fixes.run({"cancel", id});
    fixes.run({"undo-cancel", id});
    const Instant ends = periodEndOf(customer, id);
    fixes.run({"cancel", id}, {.check = [&](const FixOutcome&) {
                  const Snapshot before(customer);
                  customer.advancePastInvoice(ends);
                  return Snapshot(customer).compareMoney(before, {})
                         << compareTimes(Text::tr("Ended"), ends, customer.subscription(id).endedAt);
              }});
}

void pauses(Runner& fixes, TestCustomer& customer)
{
    const QString id = subscribeAndWait(customer);
    fixes.run({"pause", id});
    customer.advanceBy(days(3));
    fixes.run({"resume", id});
    customer.advanceBy(days(10));
    fixes.run({"pause", id});
    customer.useCard(IsDeclined);
    customer.advanceBy(days(3));
    fixes.run({"resume", id}, {Result::Partial});
    customer.useCard(Pays);
    fixes.run({"resume", id});
}

void pausedPayments(Runner& fixes, TestCustomer& customer)
{
    customer.useCard(Pays);
    const QString id = customer.subscribe({"basic"});
    const Instant renews = periodEndOf(customer, id);
    fixes.run({"pause", id, {{"keep-access", yes}, {"until", toIso(renews + days(20))}}},
              {.check = [&](const FixOutcome&) {
                  const Snapshot before(customer);
                  customer.advanceTo(renews + days(4));
                  const Snapshot after(customer);
                  return after.compareMoney(before, {})
                         << Comparison{Text::tr("Invoice"), statusText("void"),
                                       after.lineText(Text::tr("Invoice"),
                                                      customer.subscription(id).latestInvoiceId, {})};
              }});
    fixes.run({"resume", id});
}

void mixedIntervals(Runner& fixes, TestCustomer& customer)
{
    customer.useCard(Pays);
    const QString id = customer.subscribe({"yearly", "extra"});
    MaybeInstant yearEnds;
    for (const SubscriptionItem& item : customer.subscription(id).items)
        yearEnds = std::max(yearEnds, item.period.end);
    fixes.run({"cancel", id}, {.check = [&](const FixOutcome&) {
                  return Comparisons{
                      compareTimes(Text::tr("Ends"), yearEnds, customer.subscription(id).cancelAt)};
              }});
    fixes.run({"undo-cancel", id});
}

/// Only a trial that ends without a card pauses such a subscription.
void classicBilling(Runner& fixes, TestCustomer& customer)
{
    const QJsonObject pause{{"end_behavior", QJsonObject{{"missing_payment_method", "pause"}}}};
    const QString id = customer.subscribe({"basic"}, {{"billing_mode", QJsonObject{{"type", "classic"}}},
                                                      {"trial_period_days", 3},
                                                      {"trial_settings", pause}});
    customer.advanceBy(days(4));
    customer.useCard(Pays);
    fixes.run({"resume", id});
    customer.advanceBy(days(10));
    fixes.run({"change-plan", id, {{"plan", "yearly"}}});
}

/// Three that fail together, since the account may be set to cancel a subscription at its first failure.
void failedRenewals(Runner& fixes, TestCustomer& customer)
{
    customer.useCard(Pays);
    const QStringList ids{customer.subscribe({"basic"}), customer.subscribe({"basic"}),
                          customer.subscribe({"basic"})};
    customer.useCard(IsDeclined);
    customer.advancePastInvoice(periodEndOf(customer, ids.first()));
    const auto invoice = [&](qsizetype i) { return customer.subscription(ids.at(i)).latestInvoiceId; };
    fixes.run({"retry-payment", invoice(0)}, {Result::Failed});
    customer.useCard(Pays);
    fixes.run({"retry-payment", invoice(0)});
    fixes.run({"void-invoice", invoice(1)});
    fixes.run({"credit-note", invoice(2), {{"amount", "3000"}}});
    fixes.run({"write-off", invoice(2)});
}

void moneyBack(Runner& fixes, TestCustomer& customer)
{
    customer.useCard(Pays);
    const QString id = customer.subscribe({"basic"});
    const QString invoice = customer.subscription(id).latestInvoiceId;
    fixes.run({"refund", invoice, {{"amount", "2000"}}});
    fixes.run({"credit-note", invoice, {{"amount", "3000"}}});
    fixes.run({"credit-note", invoice, {{"amount", "4000"}, {"refund", yes}}});
    fixes.run({"credit-balance", customer.id(), {{"amount", "5000"}}});
    fixes.run({"cancel", id, {{"now", yes}, {"refund", yes}}});
}

void billedTwice(Runner& fixes, TestCustomer& customer)
{
    customer.useCard(Pays);
    const QString kept = customer.subscribe({"plus"});
    fixes.run({"cancel-duplicate", customer.subscribe({"basic"})}, {.check = [&](const FixOutcome&) {
                  return Comparisons{Comparison{Text::tr("The other subscription"), statusText("active"),
                                                statusText(customer.subscription(kept).status)}};
              }});
}

/// The second plan is limited, so its checkout is given an end.
void links(Runner& fixes, TestCustomer& customer)
{
    fixes.run({"checkout-link", customer.id(), {{"plan", "basic"}}}, opensCheckout(customer));
    fixes.run({"checkout-link", customer.id(), {{"plan", "plus"}}}, opensCheckout(customer));
    fixes.run({"portal-link", customer.id()}, {.check = [](const FixOutcome& outcome) {
                  return Comparisons{
                      Comparison{Text::tr("Links"), "1", originOf(outcome.link).isEmpty() ? "0" : "1"}};
              }});
}

} // namespace

QList<Story> stripeStories()
{
    return {Story{"no-apps", withoutApps, false},
            Story{"plans", plans},
            Story{"trial", trialAndEnd},
            Story{"pauses", pauses},
            Story{"paused-payments", pausedPayments},
            Story{"mixed-intervals", mixedIntervals},
            Story{"classic", classicBilling},
            Story{"failed-renewals", failedRenewals},
            Story{"money-back", moneyBack},
            Story{"billed-twice", billedTwice},
            Story{"links", links}};
}

} // namespace billhook::exercise
