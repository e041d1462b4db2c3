#include "sandbox/billing/subscription_items.h"
#include "sandbox/pages/page.h"
#include "sandbox/payments/payment_methods.h"
#include "sandbox/routes/billing/buyer_params.h"

namespace billhook::sandbox {
namespace {

QString orderHtml(const ObjectStore& store, const Resource& session)
{
    if (session["mode"] == "setup")
        return "<p>Save a payment method for later. Nothing is charged now.</p>";
    QString html;
    for (const Resource& line : session.children("_lines")) {
        const QString count =
            line.has("quantity") ? QString::number(line.number("quantity")) + " × " : QString();
        html += rowHtml(count + line.text("description"),
                        priceText(priceOf(store, line), line.number("quantity"), session.text("currency")));
    }
    if (const Resource subscription = session.child("_subscription"); subscription.has("trial_end"))
        html += rowHtml("Free trial until", dateText(subscription.number("trial_end")));
    const Resource totals = session.child("total_details");
    if (totals.number("amount_discount") > 0)
        html += rowHtml("Discount", amountText(-totals.number("amount_discount"), session));
    if (session.child("automatic_tax")["status"] == "requires_location_inputs")
        html += rowHtml("Tax", "Depends on the country");
    else if (totals.number("amount_tax") > 0)
        html += rowHtml("Tax", amountText(totals.number("amount_tax"), session));
    return html + rowHtml("Due today", amountText(session.number("amount_total"), session));
}

http::Response checkoutForm(const ObjectStore& store, const Resource& session, const Params& form,
                            const QString& alert = {})
{
    const auto field = [&](const char* name, const QString& label, bool isAsked) {
        return isAsked ? fieldHtml(name, label, form[name].text()) : QString();
    };
    const QString pricing =
        field("country", "Country, as two letters",
              session.has("automatic_tax") || session["billing_address_collection"] == "required")
        + field("tax_id", "VAT number", session.child("tax_id_collection").flag("enabled"))
        + field("promotion_code", "Promotion code", session.flag("allow_promotion_codes"));
    QString body = alert + orderHtml(store, session) + "<form method=post action=/checkout/" + session.id()
                   + '>' + field("email", "Email", !session.has("customer") && !session.has("customer_email"))
                   + pricing + cardFieldHtml(form["card"].text())
                   + buttonHtml("pay", session["mode"] == "setup" ? "Save" : "Pay");
    if (!pricing.isEmpty())
        body += buttonHtml("update", "Update the total");
    body += "<br>" + buttonHtml("bank", "Pay by bank debit, in 3 days")
            + buttonHtml("bank_fails", "Pay by a debit that fails")
            + buttonHtml("transfer", "Pay by transfer, in 3 days") + buttonHtml("decline", "Decline the card")
            + "</form>";
    return htmlPage("Checkout", body + linkHtml(session.text("cancel_url"), "Back"));
}

http::Response leaveCheckout(const Resource& session)
{
    QString url = session["success_url"].toString(session.text("return_url"));
    return url.isEmpty() ? htmlPage("Thank you", "<p>This checkout is complete.</p>")
                         : redirectTo(url.replace("{CHECKOUT_SESSION_ID}", session.id()));
}

http::Response submitCheckout(ObjectStore& store, Resource session, const Params& form)
{
    Buyer buyer = readBuyer(store, form, session);
    priceSession(store, session, buyer);
    if (form["outcome"].text() == u"update")
        return checkoutForm(store, store.put(session), form);
    if (asksForMethod(session))
        buyer.methodId = readTypedMethod(store, form, session.text("currency")).id();
    if (!needsAuthentication(store.find(buyer.methodId), false))
        return leaveCheckout(completeCheckout(store, session, buyer));
    store.put(session.set("_buyer", QJsonObject{{"method", buyer.methodId},
                                                {"email", buyer.email},
                                                {"name", buyer.name},
                                                {"country", buyer.country},
                                                {"tax_id", buyer.taxId}}));
    return redirectTo("/authenticate/" + session.id());
}

} // namespace

http::Response checkoutPage(ObjectStore& store, const QString& sessionId, const Params& form)
{
    const Resource session = store.get("checkout.session", sessionId);
    const QString outcome = form["outcome"].choice(QStringList{"", "decline", "update"} + waysToPay());
    if (session.is({"expired"}))
        return htmlPage("This checkout has expired", linkHtml(session.text("cancel_url"), "Back"), 410);
    // A second click on Pay pays nothing more.
    if (!session.is({"open"}))
        return leaveCheckout(session);
    if (outcome.isEmpty() || outcome == u"decline")
        return checkoutForm(store, session, form,
                            outcome.isEmpty() ? QString() : alertHtml("Your card was declined."));
    return orPageWithAlert(
        store, [&] { return submitCheckout(store, session, form); },
        [&](const QString& alert) { return checkoutForm(store, session, form, alert); });
}

http::Response resumeCheckout(ObjectStore& store, Resource session, bool isAuthenticated)
{
    const Resource waiting = session.child("_buyer");
    const Buyer buyer{waiting.text("method"),  waiting.text("email"),  waiting.text("name"),
                      waiting.text("country"), waiting.text("tax_id"), Confirmation{.isAuthenticated = true}};
    store.put(session.unset({"_buyer"}));
    const auto again = [&](const QString& alert) {
        return checkoutForm(
            store, session,
            Params({{"email", buyer.email}, {"country", buyer.country}, {"tax_id", buyer.taxId}}), alert);
    };
    if (!isAuthenticated)
        return again(
            alertHtml("We are unable to authenticate your payment method. Choose another, and try again."));
    return orPageWithAlert(
        store, [&] { return leaveCheckout(completeCheckout(store, session, buyer)); }, again);
}

} // namespace billhook::sandbox
