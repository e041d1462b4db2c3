#include "sandbox/serving/state_upgrade.h"

#include "sandbox/billing/collection.h"
#include "sandbox/payments/payment_methods.h"

namespace billhook::sandbox {
namespace {

/// A card had only its last digits, and every card expired in 2099.
Resource withCardDetails(ObjectStore& store, Resource method)
{
    return method.copy(newMethod(store, method.text("_test_card")), {"type", "card"})
        .setIn("card", "exp_year", 2099);
}

/// A bank payment was a wait on its session, and is now a transfer that is on its way.
void beginTransfer(ObjectStore& store, Resource session)
{
    const Resource method = store.put(
        newMethod(store, testBankAccount(session.text("currency"), false)).set("_is_transfer", true));
    const Confirmation how{.debitSeconds = session.number("_due") - store.now()};
    Resource intent;
    if (store.find(session.text("invoice")).is({"open"})) {
        intent = collectInvoice(store, session.text("invoice"), method.id(), how, false);
    } else if (!session.has("invoice")) {
        const Resource fields =
            Resource{{"amount", session["amount_total"]}}.copy(session, {"currency", "customer"});
        intent = confirmIntent(store, createIntent(store, "payment_intent", fields.json()), method, how);
        session.set("payment_intent", intent.id());
    }
    if (intent.has("id"))
        store.put(intent.set("_session", session.id()));
    store.put(session.unset({"_due"}));
}

} // namespace

void upgradeFromFormat1(ObjectStore& store)
{
    for (const Resource& method : store.all("payment_method"))
        store.put(withCardDetails(store, method));
    for (Resource event : store.where("event", "type", "payment_method.attached"))
        store.put(event.set("_object", withCardDetails(store, event.child("_object")).json()));
    // The first payment's deadline was on the subscription, and is now on its invoice.
    for (Resource subscription : store.where("subscription", "status", "incomplete")) {
        store.put(store.find(subscription.text("latest_invoice"))
                      .set({{"_is_awaited", true}, {"_due", subscription["_due"]}}));
        store.put(subscription.unset({"_due"}));
    }
    for (const Resource& session : store.where("checkout.session", "status", "complete")) {
        if (session.has("_due"))
            beginTransfer(store, session);
    }
}

} // namespace billhook::sandbox
