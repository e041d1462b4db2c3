#include "sandbox/pages/portal_visit.h"

#include "sandbox/billing/customers.h"
#include "sandbox/billing/portal.h"
#include "sandbox/billing/subscriptions.h"
#include "sandbox/payments/payment_methods.h"
#include "sandbox/routes/billing/buyer_params.h"
#include "sandbox/routes/routes.h"

namespace billhook::sandbox {

Resource PortalVisit::flowDetails() const
{
    const Resource flow = m_session.child("flow");
    return flow.json()[flow.text("type")].toObject();
}

Resources PortalVisit::chosenSubscriptions() const
{
    const QString onlyId = m_form["subscription"].text(flowDetails().text("subscription"));
    Resources running = m_store.all("subscription", m_session.customerId());
    running.removeIf([&](const Resource& subscription) {
        return !subscription.is({"trialing", "active", "past_due", "unpaid", "paused"})
               || (!onlyId.isEmpty() && subscription.id() != onlyId);
    });
    return running;
}

void PortalVisit::require(const Resource& subscription, const char* feature) const
{
    if (const QString obstacle = obstacleInPortal(m_store, m_session, subscription, feature);
        !obstacle.isEmpty())
        throw ApiError(obstacle);
}

PlanChange PortalVisit::planChange() const
{
    const Resource subscription = chosenSubscriptions().value(0);
    require(subscription, changingPlan);
    const Resource wanted = flowDetails().children("items").value(0);
    const Resource item = wanted.has("id") ? firstWith(subscription.children("items"), "id", wanted.id())
                                           : subscription.children("items").first();
    const QString priceId = wanted.has("id") ? wanted.text("price") : m_form["price"].required();
    if (!wanted.has("id")
        && !firstWith(portalPrices(m_store, m_session, subscription), "id", priceId).has("id"))
        throw ApiError("That price is not offered here.");
    PlanChange change{subscription, m_store.find(priceId),
                      m_form["quantity"].text(
                          QString::number(wanted["quantity"].toInteger(item["quantity"].toInteger(1))))};
    const Resource feature = portalFeature(m_store, m_session, changingPlan);
    change.details = {{"items[0][id]", item.id()},
                      {"items[0][price]", priceId},
                      {"proration_behavior", feature["proration_behavior"].toString("none")}};
    if (!isMetered(change.price))
        change.details["items[0][quantity]"] = change.quantity;
    if (subscription.is({"trialing"}) && feature["trial_update_behavior"] != "continue_trial")
        change.details["trial_end"] = "now";
    else if (!subscription.is({"trialing"})
             && (feature["billing_cycle_anchor"] == "now"
                 || !haveSameInterval(change.price, priceOf(m_store, item))))
        change.details["billing_cycle_anchor[type]"] = "now";
    for (const char* key : {"coupon", "promotion_code"}) {
        if (const QString id = flowDetails()["discounts"][0][key].toString(); !id.isEmpty())
            change.discounts[QString("discounts[0][%1]").arg(key)] = id;
    }
    return change;
}

Resource PortalVisit::preview(const PlanChange& change) const
{
    Form form = change.discounts;
    form["subscription"] = change.subscription.id();
    for (auto field = change.details.begin(); field != change.details.end(); ++field)
        form["subscription_details[" + field.key().section('[', 0, 0) + ']'
             + field.key().mid(field.key().section('[', 0, 0).size())] = *field;
    try {
        return callRoute(m_store, "POST /v1/invoices/create_preview", form);
    } catch (const ApiError& error) {
        if (error.code != u"invoice_upcoming_none")
            throw;
    }
    return {};
}

void PortalVisit::releaseSchedule(const Resource& subscription) const
{
    if (subscription.has("schedule"))
        callRoute(m_store, "POST /v1/subscription_schedules/" + subscription.text("schedule") + "/release");
}

void PortalVisit::changePlan() const
{
    PlanChange change = planChange();
    releaseSchedule(change.subscription);
    change.details.insert(change.discounts);
    change.details.insert({{"payment_behavior", "error_if_incomplete"}, {"off_session", "true"}});
    callRoute(m_store, "POST /v1/subscriptions/" + change.subscription.id(), change.details);
}

void PortalVisit::useMethod(bool works) const
{
    if (!portalFeature(m_store, m_session, "payment_method_update").flag("enabled"))
        throw ApiError("The feature payment_method_update is disabled in the portal configuration.");
    const QString customerId = m_session.customerId();
    const Resource method =
        works && m_form["card"].isGiven()
            ? attachMethod(m_store, readTypedMethod(m_store, m_form, {}).set("_set_up", true), customerId)
            : savedMethod(m_store, customerId, works ? goodCard : failingCard, {});
    setDefaultMethod(m_store, customerId, method.id());
    for (const Resource& invoice :
         works ? m_store.where("invoice", "status", "open", customerId) : Resources())
        collectInvoice(m_store, invoice.id(), method.id(), {.isAuthenticated = true}, false);
}

void PortalVisit::setCancellation(bool cancels) const
{
    const Resource feature = portalFeature(m_store, m_session, cancelling);
    for (const Resource& subscription : chosenSubscriptions()) {
        require(subscription, cancelling);
        releaseSchedule(subscription);
        const QString path = " /v1/subscriptions/" + subscription.id();
        if (cancels && feature["mode"] == "immediately")
            callRoute(
                m_store, "DELETE" + path,
                {{"prorate", feature["proration_behavior"].toString("none") == u"none" ? "false" : "true"}});
        // Only in classic billing does Stripe's portal set the flag.
        else if (cancels ? isClassic(subscription) : subscription.flag("cancel_at_period_end"))
            callRoute(m_store, "POST" + path, {{"cancel_at_period_end", cancels ? "true" : "false"}});
        else
            callRoute(m_store, "POST" + path, {{"cancel_at", cancels ? "max_period_end" : ""}});
    }
}

} // namespace billhook::sandbox
