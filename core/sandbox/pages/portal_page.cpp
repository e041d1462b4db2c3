#include "sandbox/billing/customers.h"
#include "sandbox/billing/portal.h"
#include "sandbox/billing/subscriptions.h"
#include "sandbox/pages/page.h"
#include "sandbox/pages/portal_visit.h"
#include "sandbox/routes/billing/buyer_params.h"
#include "sandbox/routes/routes.h"

namespace billhook::sandbox {
namespace {

class PortalPage {
public:
    PortalPage(ObjectStore& store, const Resource& session, const Params& form)
        : m_store(store), m_session(session), m_visit(store, session, form), m_flow(session.child("flow"))
    {
    }

    http::Response show(const QString& alert = {}) const
    {
        const QString type = m_flow.text("type");
        const Resource subject = m_store.find(m_visit.flowDetails().text("subscription"));
        if (type == u"subscription_update_confirm" && alert.isEmpty())
            return confirmation();
        if (type == QLatin1StringView(cancelling))
            return page("Cancel the subscription", alert + summaryHtml(subject) + cancellationHtml(subject));
        if (type.startsWith(QLatin1StringView(changingPlan)))
            return page("Change plan", alert + summaryHtml(subject) + planChoiceHtml(subject));
        if (type == u"payment_method_update")
            return page("Payment method", alert + methodHtml());
        QString body = alert;
        for (const Resource& subscription : m_visit.chosenSubscriptions())
            body += summaryHtml(subscription) + planChoiceHtml(subscription) + cancellationHtml(subscription);
        return page("Billing", body + "<h2>Payment method</h2>" + methodHtml() + invoicesHtml());
    }

    http::Response act(const QString& outcome) const
    {
        if (outcome == u"change")
            return confirmation();
        if (outcome == u"confirm")
            m_visit.changePlan();
        else if (outcome == u"pay" || outcome == u"decline")
            m_visit.useMethod(outcome == u"pay");
        else
            m_visit.setCancellation(outcome == u"cancel");
        m_store.put(Resource(m_session).unset({"flow"}));
        const Resource after = m_flow.child("after_completion");
        if (after["type"] == "hosted_confirmation")
            return page("Done",
                        "<p>" + after.child("hosted_confirmation").text("custom_message").toHtmlEscaped()
                            + "</p>");
        return redirectTo(after.child("redirect")["return_url"].toString("/portal/" + m_session.id()));
    }

private:
    http::Response page(const QString& title, const QString& body) const
    {
        return htmlPage(title, body + linkHtml(m_session.text("return_url"), "Return"));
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

    http::Response confirmation() const
    {
        const PlanChange change = m_visit.planChange();
        QString bill = "<p>No further invoice is due.</p>";
        if (const Resource invoice = m_visit.preview(change); invoice.has("id")) {
            const qint64 at = invoice.number("created");
            bill = billHtml(invoice)
                   + rowHtml(at > m_store.now() ? "Due on " + dateText(at) : "Due today",
                             amountText(invoice.number("amount_due"), invoice));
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

    ObjectStore& m_store;
    const Resource& m_session;
    PortalVisit m_visit;
    const Resource m_flow;
};

} // namespace

http::Response portalPage(ObjectStore& store, const QString& sessionId, const Params& form)
{
    const Resource session = store.get("billing_portal.session", sessionId);
    store.get("customer", session.customerId());
    const PortalPage portal(store, session, form);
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
