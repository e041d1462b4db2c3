#include "sandbox/life/checkouts.h"
#include "sandbox/pages/page.h"

namespace billhook::sandbox {
namespace {

http::Response checkoutForm(const ObjectStore& store, const Resource& session, const QString& alert = {})
{
    QString body = alert.isEmpty() ? QString() : "<p role=alert>" + alert + "</p>";
    for (const Resource& line : session.children("_lines")) {
        const Resource recurring = store.find(line.text("price")).child("recurring");
        const QString every =
            recurring.has("interval")
                ? QString(" / %1 %2").arg(recurring.number("interval_count")).arg(recurring.text("interval"))
                : QString();
        body += line.has("quantity")
                    ? rowHtml(QString::number(line.number("quantity")) + " × " + line.text("description"),
                              amountText(line.number("amount_total"), line) + every)
                    : rowHtml(line.text("description"), "By usage");
    }
    body += rowHtml("Due today", amountText(session.number("amount_total"), session)) + "<form method=post>";
    if (!session.has("customer") && !session.has("customer_email"))
        body += "<label>Email <input name=email type=email></label><br>";
    body += buttonHtml("pay", "Pay") + buttonHtml("bank", "Pay by bank, in 3 days")
            + buttonHtml("decline", "Decline the card") + "</form>";
    return htmlPage("Checkout", body + linkHtml(session.text("cancel_url"), "Back"));
}

} // namespace

http::Response checkoutPage(ObjectStore& store, const QString& sessionId, const Form& form)
{
    const Resource session = store.get("checkout.session", sessionId);
    const QString outcome = form.value("outcome");
    if (session.is({"expired"}))
        return htmlPage("This checkout has expired", linkHtml(session.text("cancel_url"), "Back"), 410);
    if (session.is({"open"}) && form.isEmpty())
        return checkoutForm(store, session);
    if (session.is({"open"}) && outcome == u"decline")
        return checkoutForm(store, session, "Your card was declined.");
    if (!form.isEmpty() && outcome != u"pay" && outcome != u"bank" && outcome != u"decline")
        throw ApiError("The outcome must be pay, bank or decline.");
    // A second click on Pay pays nothing more.
    if (session.is({"open"}))
        completeCheckout(store, session, form.value("email"), outcome == u"bank" ? Payer::Bank : Payer::Card);
    return session.has("success_url")
               ? redirectTo(session.text("success_url").replace("{CHECKOUT_SESSION_ID}", session.id()))
               : htmlPage("Thank you", "<p>This checkout is complete.</p>");
}

} // namespace billhook::sandbox
