#include "sandbox/billing/customers.h"
#include "sandbox/billing/portal.h"
#include "sandbox/billing/subscriptions.h"
#include "sandbox/pages/page.h"
#include "sandbox/payments/payment_methods.h"
#include "sandbox/routes/billing/buyer_params.h"
#include "sandbox/routes/routes.h"

namespace billhook::sandbox {
namespace {

constexpr auto cancelling = "subscription_cancel";
constexpr auto changingPlan = "subscription_update";

/// One customer's visit. It changes subscriptions through the API, as Stripe's own portal does.
class Portal {
public:
    Portal(ObjectStore& store, const Resource& session, const Params& form)
        : m_store(store), m_session(session), m_form(form), m_flow(session.child("flow"))
    {
    }

    http::Response show(const QString& alert = {}) const
    {
        const QString type = m_flow.text("type");
        const Resource subject = m_store.find(flowDetails().text("subscription"));
        if (type == u"subscription_update_confirm" && alert.isEmpty())
            return confirmation();
        if (type == QLatin1StringView(cancelling))
            return page("Cancel the subscription", alert + summaryHtml(subject) + cancellationHtml(subject));
        if (type.startsWith(QLatin1StringView(changingPlan)))
            return page("Change plan", alert + summaryHtml(subject) + planChoiceHtml(subject));
        if (type == u"payment_method_update")
            return page("Payment method", alert + methodHtml());
        QString body = alert;
        for (const Resource& subscription : chosenSubscriptions())
            body += summaryHtml(subscription) + planChoiceHtml(subscription) + cancellationHtml(subscription);
        return page("Billing", body + "<h2>Payment method</h2>" + methodHtml() + invoicesHtml());
    }

    http::Response act(const QString& outcome) const
    {
        if (outcome == u"change")
            return confirmation();
        if (outcome == u"confirm")
            changePlan();
        else if (outcome == u"pay" || outcome == u"decline")
            useMethod(outcome == u"pay");
        else
            setCancellation(outcome == u"cancel");
        m_store.put(Resource(m_session).unset({"flow"}));
        const Resource after = m_flow.child("after_completion");
        if (after["type"] == "hosted_confirmation")
            return page("Done",
                        "<p>" + after.child("hosted_confirmation").text("custom_message").toHtmlEscaped()
                            + "</p>");
        return redirectTo(after.child("redirect")["return_url"].toString("/portal/" + m_session.id()));
    }

private:
    Resource flowDetails() const { return m_flow.json()[m_flow.text("type")].toObject(); }

    http::Response page(const QString& title, const QString& body) const
    {
        return htmlPage(title, body + linkHtml(m_session.text("return_url"), "Return"));
    }

    /// The one that the form or the flow names, or else all that are running.
    Resources chosenSubscriptions() const
    {
        const QString onlyId = m_form["subscription"].text(flowDetails().text("subscription"));
        Resources running = m_store.all("subscription", m_session.customerId());
        running.removeIf([&](const Resource& subscription) {
            return !subscription.is({"trialing", "active", "past_due", "unpaid", "paused"})
                   || (!onlyId.isEmpty() && subscription.id() != onlyId);
        });
        return running;
    }

    void require(const Resource& subscription, const char* feature) const
    {
        if (const QString obstacle = obstacleInPortal(m_store, m_session, subscription, feature);
            !obstacle.isEmpty())
            throw ApiError(obstacle);
    }

    QString nameOf(const Resource& price) const { return m_store.find(price.text("product")).text("name"); }

    QString summaryHtml(const Resource& subscription) const
    {
        QString html;
        for (const Resource& item : subscription.children("items")) {
            const Resource price = priceOf(m_store, item);
            html += rowHtml(nameOf(price),
                            priceText(price, item.number("quantity"), subscription.text("currency")));
        }
        const bool isLeaving = subscription.has("cancel_at");
        return html + rowHtml("Status", subscription.text("status"))
               + rowHtml(isLeaving ? "Ends" : "Renews",
                         dateText(subscription["cancel_at"].toInteger(sharedPeriodOf(subscription).end)));
    }

    QString formFor(const Resource& subscription, const char* feature, const QString& controls) const
    {
        const QString obstacle = obstacleInPortal(m_store, m_session, subscription, feature);
        if (obstacle.isEmpty())
            return "<form method=post>" + hiddenHtml("subscription", subscription.id()) + controls
                   + "</form>";
        const bool isWorthSaying =
            feature == cancelling && portalFeature(m_store, m_session, feature).flag("enabled");
        return isWorthSaying ? "<p>" + obstacle.toHtmlEscaped() + "</p>" : QString();
    }

    QString cancellationHtml(const Resource& subscription) const
    {
        const bool endsAtOnce = portalFeature(m_store, m_session, cancelling)["mode"] == "immediately";
        return formFor(subscription, cancelling,
                       subscription.has("cancel_at")
                           ? buttonHtml("keep", "Keep the subscription")
                           : buttonHtml("cancel", endsAtOnce ? "Cancel now" : "Cancel at the period's end"));
    }

    QString planChoiceHtml(const Resource& subscription) const
    {
        const Resource item = subscription.children("items").first();
        QString controls = "<label>Plan <select name=price>";
        for (const Resource& price : portalPrices(m_store, m_session, subscription))
            controls +=
                QString(R"(<option value="%1"%2>%3)")
                    .arg(price.id().toHtmlEscaped(), item["price"] == price.id() ? " selected" : "",
                         QString(nameOf(price) + ", " + priceText(price, 1, subscription.text("currency")))
                             .toHtmlEscaped());
        controls += "</select></label>";
        if (portalFeature(m_store, m_session, changingPlan)
                .texts("default_allowed_updates")
                .contains("quantity")
            && item.has("quantity"))
            controls += fieldHtml("quantity", "Quantity", QString::number(item.number("quantity")));
        return formFor(subscription, changingPlan, controls + buttonHtml("change", "Change plan"));
    }

    QString methodHtml() const
    {
        const Resource method = m_store.find(methodToCharge(m_store, m_session));
        const Resource details = method.json()[method.text("type")].toObject();
        QString html = rowHtml("Charged to", method.has("id") ? details["brand"].toString("bank account")
                                                                    + ' ' + details.text("last4")
                                                              : "Nothing yet");
        if (!portalFeature(m_store, m_session, "payment_method_update").flag("enabled"))
            return html;
        return html + "<form method=post>" + cardFieldHtml() + buttonHtml("pay", "Use this card, and pay")
               + buttonHtml("decline", "Use a card that fails") + "</form>";
    }

    QString invoicesHtml() const
    {
        QString html;
        for (const Resource& invoice : m_store.all("invoice", m_session.customerId()))
            html.prepend(
                rowHtml(dateText(invoice.number("created")),
                        amountText(invoice.number("total"), invoice) + ' ' + invoice.text("status")));
        return portalFeature(m_store, m_session, "invoice_history").flag("enabled")
                   ? "<h2>Invoices</h2>" + html
                   : QString();
    }

    struct PlanChange {
        Resource subscription{};
        Resource price{};
        QString quantity{};
        Form details{}; ///< As a preview has them under `subscription_details`.
        Form discounts{};
    };

    PlanChange planChange() const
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

    http::Response confirmation() const
    {
        const PlanChange change = planChange();
        Form form = change.discounts;
        form["subscription"] = change.subscription.id();
        for (auto field = change.details.begin(); field != change.details.end(); ++field)
            form["subscription_details[" + field.key().section('[', 0, 0) + ']'
                 + field.key().mid(field.key().section('[', 0, 0).size())] = *field;
        QString bill = "<p>No further invoice is due.</p>";
        try {
            const Resource invoice = callRoute(m_store, "POST /v1/invoices/create_preview", form);
            const qint64 at = invoice.number("created");
            bill = billHtml(invoice)
                   + rowHtml(at > m_store.now() ? "Due on " + dateText(at) : "Due today",
                             amountText(invoice.number("amount_due"), invoice));
        } catch (const ApiError& error) {
            if (error.code != u"invoice_upcoming_none")
                throw;
        }
        return page("Confirm the change",
                    rowHtml(nameOf(change.price), priceText(change.price, change.quantity.toLongLong(),
                                                            change.subscription.text("currency")))
                        + bill
                        + formFor(change.subscription, changingPlan,
                                  hiddenHtml("price", change.price.id())
                                      + hiddenHtml("quantity", change.quantity)
                                      + buttonHtml("confirm", "Confirm")));
    }

    void releaseSchedule(const Resource& subscription) const
    {
        if (subscription.has("schedule"))
            callRoute(m_store,
                      "POST /v1/subscription_schedules/" + subscription.text("schedule") + "/release");
    }

    void changePlan() const
    {
        PlanChange change = planChange();
        releaseSchedule(change.subscription);
        change.details.insert(change.discounts);
        change.details.insert({{"payment_behavior", "error_if_incomplete"}, {"off_session", "true"}});
        callRoute(m_store, "POST /v1/subscriptions/" + change.subscription.id(), change.details);
    }

    void useMethod(bool works) const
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

    void setCancellation(bool cancels) const
    {
        const Resource feature = portalFeature(m_store, m_session, cancelling);
        for (const Resource& subscription : chosenSubscriptions()) {
            require(subscription, cancelling);
            releaseSchedule(subscription);
            const QString path = " /v1/subscriptions/" + subscription.id();
            if (cancels && feature["mode"] == "immediately")
                callRoute(m_store, "DELETE" + path,
                          {{"prorate",
                            feature["proration_behavior"].toString("none") == u"none" ? "false" : "true"}});
            // Only in classic billing does Stripe's portal set the flag.
            else if (cancels ? isClassic(subscription) : subscription.flag("cancel_at_period_end"))
                callRoute(m_store, "POST" + path, {{"cancel_at_period_end", cancels ? "true" : "false"}});
            else
                callRoute(m_store, "POST" + path, {{"cancel_at", cancels ? "max_period_end" : ""}});
        }
    }

    ObjectStore& m_store;
    const Resource& m_session;
    const Params& m_form;
    const Resource m_flow;
};

} // namespace

http::Response portalPage(ObjectStore& store, const QString& sessionId, const Params& form)
{
    const Resource session = store.get("billing_portal.session", sessionId);
    store.get("customer", session.customerId());
    const Portal portal(store, session, form);
    const QString outcome =
        form["outcome"].choice({"", "pay", "decline", "cancel", "keep", "change", "confirm"});
    return orPageWithAlert(
        store, [&] { return outcome.isEmpty() ? portal.show() : portal.act(outcome); },
        [&](const QString& alert) {
            http::Response page = portal.show(alert);
            page.status = 400;
            return page;
        });
}

} // namespace billhook::sandbox
