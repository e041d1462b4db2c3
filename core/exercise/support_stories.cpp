#include "billing/words/words.h"
#include "exercise/stories.h"
#include "fixes/actions/discounts.h"
#include "stripe/payment_changes.h"
#include "stripe/reads.h"

namespace billhook::exercise {
namespace {

constexpr auto exerciseEmail = "exercise@example.com";
constexpr int mostLooksForDispute = 15;

QJsonObject newestAtStripe(const TestCustomer& customer, Kind kind)
{
    return customer.account().list(stripe::listingsOf(kind, "customer", customer.id()).first()).value(0);
}

/// Checks one field of the customer's newest object of a kind.
OwnCheck newestHas(const TestCustomer& customer, Kind kind, const QString& field, const QString& expected)
{
    return [&customer, kind, field, expected](const FixOutcome&) {
        return Comparisons{Comparison{kindText(kind) + ": " + field, expected,
                                      newestAtStripe(customer, kind).value(field).toVariant().toString()}};
    };
}

void details(Runner& fixes, TestCustomer& customer)
{
    const QString& id = customer.id();
    fixes.run({"edit-customer",
               id,
               {{"name", "Billhook exercise GmbH"},
                {"email", exerciseEmail},
                {"line1", "Example Street 1"},
                {"city", "Berlin"},
                {"country", "DE"},
                {"tax-id", "DE123456789"}}});
    fixes.run({"edit-customer", id, {{"city", "Hamburg"}, {"line1", ""}, {"remove-tax-id", "DE123456789"}}});
}

void oneOffs(Runner& fixes, TestCustomer& customer)
{
    TestAccount& account = customer.account();
    account.post("customers/" + stripe::segment(customer.id()), {{"email", exerciseEmail}});
    FixRequest charge{"charge",
                      customer.id(),
                      {{"amount", "7000"}, {"currency", account.currency()}, {"description", "Setup"}}};
    customer.useCard(TestCustomer::Card::IsDeclined);
    fixes.run(charge,
              {.result = Result::Failed, .check = newestHas(customer, Kind::Invoice, "status", "void")});
    customer.useCard(TestCustomer::Card::Pays);
    fixes.run(charge, {.check = newestHas(customer, Kind::Invoice, "status", "paid")});
    const QString paid = newestAtStripe(customer, Kind::Invoice).value(u"id").toString();
    // The second goes to the address that the charge has by then.
    for (int times = 0; times < 2; ++times)
        fixes.run({"send-receipt", paid},
                  {.check = newestHas(customer, Kind::Charge, "receipt_email", exerciseEmail)});

    charge.options["send"] = "true";
    fixes.run(charge, {.check = newestHas(customer, Kind::Invoice, "amount_remaining", "7000")});
    const QString sent = newestAtStripe(customer, Kind::Invoice).value(u"id").toString();
    fixes.run({"send-invoice", sent}, {.check = newestHas(customer, Kind::Invoice, "status", "open")});
    fixes.run({"mark-paid", sent});
}

void discounts(Runner& fixes, TestCustomer& customer)
{
    TestAccount& account = customer.account();
    customer.useCard(TestCustomer::Card::Pays);
    const QString id = customer.subscribe({"basic"});
    const QJsonObject promotion{{"type", "coupon"}, {"coupon", account.coupon()}};
    const QString code =
        account.post("promotion_codes", {{"promotion", promotion}, {"customer", customer.id()}})
            .value(u"code")
            .toString();
    fixes.run({"apply-promotion-code", id, {{"code", code}}});
    fixes.run({"give-discount", id, {{"percent", "10"}}}, {.check = [&](const FixOutcome& outcome) {
                  account.adoptCoupon(couponIdOfAction(outcome.entry->id));
                  return Comparisons();
              }});
    fixes.run({"remove-discount", id});
    fixes.run({"change-plan", id, {{"plan", "plus"}, {"no-proration", "true"}}});
}

void dates(Runner& fixes, TestCustomer& customer)
{
    using std::chrono::days;
    customer.useCard(TestCustomer::Card::Pays);
    const QString id = customer.subscribe({"basic"});
    // Moves the date, and passes it: the customer then pays one period, less any credit.
    const auto moveBy = [&](days ahead) {
        const Instant until = customer.now() + ahead;
        fixes.run({"move-billing-date", id, {{"until", toIso(until)}}}, {.check = [&](const FixOutcome&) {
                      customer.advancePastInvoice(until);
                      const Subscription moved = customer.subscription(id);
                      return Comparisons{
                          Comparison{Text::tr("Status"), statusText("active"), statusText(moved.status)},
                          Comparison{Text::tr("Next billing date"), secondText(until),
                                     secondText(moved.items.value(0).period.start.value_or(Instant()))}};
                  }});
    };
    moveBy(days(10));
    moveBy(days(40));
}

void timedPauses(Runner& fixes, TestCustomer& customer)
{
    using std::chrono::days;
    customer.useCard(TestCustomer::Card::Pays);
    const QString id = customer.subscribe({"basic"});
    customer.advanceBy(days(10));
    fixes.run({"pause", id, {{"until", toIso(customer.now() + days(10))}}});
    customer.advanceBy(days(3));
    fixes.run({"resume", id});
    customer.advanceBy(days(10));
    const Instant until = customer.now() + days(40);
    fixes.run({"pause", id, {{"until", toIso(until)}}}, {.check = [&](const FixOutcome&) {
                  customer.advanceTo(until - days(1));
                  const QString before = customer.subscription(id).status;
                  customer.advancePastInvoice(until);
                  return Comparisons{Comparison{Text::tr("Status"), statusText("paused"), statusText(before)},
                                     Comparison{Text::tr("Status"), statusText("active"),
                                                statusText(customer.subscription(id).status)}};
              }});
}

void dispute(Runner& fixes, TestCustomer& customer)
{
    customer.useCard(TestCustomer::Card::IsDisputed);
    customer.subscribe({"basic"});
    const stripe::Request disputes =
        stripe::disputesOf(newestAtStripe(customer, Kind::Charge).value(u"id").toString());
    for (int looks = 0; looks < mostLooksForDispute; ++looks) {
        if (const QList<QJsonObject> found = customer.account().list(disputes); !found.isEmpty())
            return fixes.run({"accept-dispute", found.first()[u"id"].toString()});
        customer.account().pause();
    }
    throw Error(Text::tr("Stripe opened no dispute for its test card."));
}

} // namespace

QList<Story> supportStories()
{
    return {Story{"details", details},     Story{"one-offs", oneOffs},         Story{"discounts", discounts},
            Story{"billing-dates", dates}, Story{"timed-pauses", timedPauses}, Story{"dispute", dispute}};
}

} // namespace billhook::exercise
