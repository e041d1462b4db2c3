#include "tests/engine/history.h"
#include "tests/support/quill.h"

// What Stripe shows on a subscription that nobody has paid for.
namespace billhook::test {
namespace {

struct Unpaid {
    Billed subscription;
    Billed invoice;
};

/// On day 2, from `from` to `to`. The invoice credits the unused time and charges for the rest.
Unpaid declinedChange(History& s, const Line& from, const Line& to)
{
    s.customer("quill");
    Billed subscription = s.subscribe(0, {from});
    Billed change = subscription;
    change.lines = {from, to};
    for (Line& line : change.lines) {
        line.isProration = true;
        line.lineFields = {{"period", QJsonObject{{"start", start + 2 * day}, {"end", start + month}}}};
    }
    change.lines.first().lineFields["amount"] = -900;
    Billed invoice = s.bill(2 * day, change, "subscription_update");
    s.decline(2 * day, invoice);
    s.change(2 * day, subscription, [&](Billed& changed) {
        changed.lines = {to};
        changed.fields = merged(changed.fields, {{"status", "past_due"}, {"latest_invoice", invoice.id}});
    });
    return {subscription, invoice};
}

void aDeclinedUpgradeKeepsThePaidTierToTheEndOfItsPeriod(History& s)
{
    declinedChange(s, quill::basic(), quill::pro());
    s.expectAccess(20 * day, {{"tier", "basic"},
                              {"state", "grace"},
                              {"price_id", "price_quill_pro"},
                              {"grace_until", iso(month)}});
    s.expectAccess(month, {{"tier", "free"}, {"state", "lapsed"}});
}

void aDeclinedUpgradeIsSeenWithoutTheEarlierVersion(History& s)
{
    declinedChange(s, quill::basic(), quill::pro());
    s.events.removeAt(1);
    s.expectAccess(20 * day, {{"tier", "basic"}, {"grace_until", iso(month)}});
}

void aDeclinedUpgradeWithNoCreditGoesByTheEarlierVersion(History& s)
{
    s.customer("quill");
    Billed subscription = s.subscribe(0, {quill::basic()});
    s.change(2 * day, subscription, [](Billed& changed) { changed.lines = {quill::yearly()}; });
    Billed invoice = s.bill(2 * day, subscription, "subscription_update");
    s.decline(2 * day, invoice);
    s.update(2 * day + 1, subscription, {{"status", "past_due"}, {"latest_invoice", invoice.id}});
    s.expectAccess(20 * day, {{"tier", "basic"}, {"grace_until", iso(month)}});
}

void declinedSeatsAreNotGiven(History& s)
{
    declinedChange(s, quill::basic(3), quill::basic(50));
    s.expectAccess(20 * day, {{"tier", "basic"}, {"features", QJsonObject{{"seats", 3}}}});
}

void thePaidTierOutlastsStripesRetries(History& s)
{
    Billed subscription = declinedChange(s, quill::basic(), quill::pro()).subscription;
    s.update(9 * day, subscription, {{"status", "unpaid"}});
    s.expectAccess(20 * day, {{"tier", "basic"}, {"state", "grace"}});
    s.expectAccess(month, {{"tier", "free"}, {"state", "lapsed"}});
}

void payingForTheUpgradeGivesItsTier(History& s)
{
    Billed invoice = declinedChange(s, quill::basic(), quill::pro()).invoice;
    s.pay(3 * day, invoice);
    s.expectAccess(20 * day, {{"tier", "pro"}, {"state", "active"}});
}

Unpaid clearingFirstDebit(History& s)
{
    s.customer("quill");
    const Billed subscription = s.subscribe(0, {quill::pro()});
    Billed invoice = s.bill(0, subscription, "subscription_create");
    s.invoiceEvent(0, "finalized", invoice, {{"status", "open"}, {"attempt_count", 1}});
    return {subscription, invoice};
}

void aFirstDebitGivesAccessWhileItClears(History& s)
{
    const Billed subscription = clearingFirstDebit(s).subscription;
    s.expectAccess(2 * day, {{"tier", "pro"}, {"state", "active"}});
    s.expectNoFinding("first_payment_failed", {subscription.id});
}

void aFailedFirstDebitGivesNothing(History& s)
{
    auto [subscription, invoice] = clearingFirstDebit(s);
    s.invoiceEvent(day, "voided", invoice, {{"status", "void"}});
    s.expectAccess(2 * day, {{"tier", "free"}, {"state", "none"}});
    s.expectFinding("first_payment_failed", {subscription.id, invoice.id});
}

void aFailedFirstDebitIsKnownBeforeItsInvoiceIsVoided(History& s)
{
    auto [subscription, invoice] = clearingFirstDebit(s);
    s.invoiceEvent(day, "payment_failed", invoice, {});
    s.expectAccess(2 * day, {{"tier", "free"}});
    s.expectFinding("first_payment_failed", {subscription.id});
}

void aLaterPaymentMakesUpForAFailedFirstDebit(History& s)
{
    auto [subscription, invoice] = clearingFirstDebit(s);
    s.invoiceEvent(day, "voided", invoice, {{"status", "void"}});
    Billed renewal = s.renew(month, subscription);
    s.pay(month + hour, renewal);
    s.expectAccess(month + day, {{"tier", "pro"}, {"state", "active"}});
    s.expectNoFinding("first_payment_failed", {subscription.id});
}

void voidingASentInvoiceIsNoFailedDebit(History& s)
{
    auto [subscription, invoice] = clearingFirstDebit(s);
    s.invoiceEvent(day, "voided", invoice, {{"status", "void"}, {"due_date", start + month}});
    s.expectAccess(2 * day, {{"tier", "pro"}, {"state", "active"}});
}

/// As with Stripe's setting that keeps a subscription past due while any invoice is unpaid.
void pastDueAfterTheLastPaymentStands(History& s)
{
    s.customer("quill");
    Billed subscription = s.subscribe(0, {quill::pro()});
    Billed older = s.renew(month, subscription);
    s.decline(month + hour, older);
    s.update(month + hour, subscription, {{"status", "past_due"}});
    Billed newer = s.renew(2 * month, subscription);
    s.pay(2 * month + hour, newer);
    s.update(2 * month + day, subscription, {{"description", "changed"}});
    s.expectAccess(2 * month + day, {{"state", "lapsed"}, {"grace_until", iso(month + hour + 3 * day)}});
}

void aLaterVersionReopensAPaidInvoice(History& s)
{
    auto [subscription, invoice] = clearingFirstDebit(s);
    s.pay(hour, invoice);
    s.invoiceEvent(day, "updated", invoice, {{"status", "open"}});
    s.expectRow(invoice.id, {{"status", "open"}, {"amount_remaining", 4000}});
}

void aReopenedInvoiceCanBePaidAgain(History& s)
{
    auto [subscription, invoice] = clearingFirstDebit(s);
    s.pay(hour, invoice);
    s.invoiceEvent(day, "updated", invoice, {{"status", "open"}});
    s.pay(day, invoice);
    s.expectRow(invoice.id, {{"status", "paid"}});
}

void aPaidInvoiceFromAFileIsReopenedOnlyByWhatCameAfterItsPayment(History& s)
{
    auto [subscription, invoice] = clearingFirstDebit(s);
    s.pay(hour, invoice);
    s.events.last() = s.events.last()["data"].toObject()["object"].toObject();
    s.expectRow(invoice.id, {{"status", "paid"}});

    Billed other = s.bill(0, subscription, "manual");
    s.pay(hour, other);
    s.events.last() = s.events.last()["data"].toObject()["object"].toObject();
    s.invoiceEvent(day, "updated", other, {{"status", "open"}});
    s.expectRow(other.id, {{"status", "open"}});
}

} // namespace

QList<Telling> unpaidHistories()
{
    return {TELLING(aDeclinedUpgradeKeepsThePaidTierToTheEndOfItsPeriod),
            TELLING(aDeclinedUpgradeIsSeenWithoutTheEarlierVersion),
            TELLING(aDeclinedUpgradeWithNoCreditGoesByTheEarlierVersion),
            TELLING(declinedSeatsAreNotGiven),
            TELLING(thePaidTierOutlastsStripesRetries),
            TELLING(payingForTheUpgradeGivesItsTier),
            TELLING(aFirstDebitGivesAccessWhileItClears),
            TELLING(aFailedFirstDebitGivesNothing),
            TELLING(aFailedFirstDebitIsKnownBeforeItsInvoiceIsVoided),
            TELLING(aLaterPaymentMakesUpForAFailedFirstDebit),
            TELLING(voidingASentInvoiceIsNoFailedDebit),
            TELLING(pastDueAfterTheLastPaymentStands),
            TELLING(aLaterVersionReopensAPaidInvoice),
            TELLING(aReopenedInvoiceCanBePaidAgain),
            TELLING(aPaidInvoiceFromAFileIsReopenedOnlyByWhatCameAfterItsPayment)};
}

} // namespace billhook::test
