#include "sandbox/api/keys.h"
#include "sandbox/billing/collection.h"
#include "sandbox/billing/subscription_status.h"
#include "sandbox/pages/page.h"
#include "sandbox/routes/billing/buyer_params.h"

#include <QUrlQuery>

// The pages on which a customer pays an invoice, and answers their bank's 3-D Secure.
namespace billhook::sandbox {
namespace {

http::Response invoiceForm(const ObjectStore& store, const Resource& invoice, const QString& alert = {})
{
    const bool isOwed = invoice.is({"open", "uncollectible"}) && !isClearing(store, invoice);
    QString body =
        alert + billHtml(invoice)
        + rowHtml("Status", isClearing(store, invoice) ? "payment processing" : invoice.text("status"));
    if (isOwed)
        body +=
            rowHtml(invoice.has("due_date") ? "Due on " + dateText(invoice.number("due_date")) : "Due now",
                    amountText(invoice.number("amount_remaining"), invoice))
            + "<form method=post>" + cardFieldHtml() + buttonHtml("pay", "Pay")
            + buttonHtml("bank", "Pay by bank, in 3 days") + "</form>";
    return htmlPage("Invoice " + invoice.text("number"), body);
}

http::Response payOnPage(ObjectStore& store, const Resource& invoice, const Params& form)
{
    const QString here = "/invoice/" + invoice.id();
    const Resource method = readTypedMethod(store, form, invoice.text("currency"));
    const Resource intent =
        collectInvoice(store, invoice.id(), method.id(), {.returnUrl = store.baseUrl + here}, false);
    if (intent.is({"requires_action"}))
        return redirectTo("/authenticate/" + intent.id());
    requirePayment(intent, "invoice", true);
    return redirectTo(here);
}

/// Stripe sends the customer back with the intent and its outcome in the query.
http::Response leaveAuthentication(const Resource& intent, const QString& returnUrl)
{
    const bool hasFailed = intent.is({"requires_payment_method"});
    if (returnUrl.isEmpty())
        return htmlPage(hasFailed ? "The payment failed" : "Authenticated",
                        "<p>You can close this page.</p>");
    QUrl url(returnUrl);
    QUrlQuery query(url);
    query.addQueryItem(intent.kind(), intent.id());
    query.addQueryItem(intent.kind() + "_client_secret", clientSecretOf(intent.id()));
    query.addQueryItem("redirect_status", hasFailed ? "failed" : "succeeded");
    url.setQuery(query);
    return redirectTo(url.toString(QUrl::FullyEncoded));
}

} // namespace

http::Response invoicePage(ObjectStore& store, const QString& invoiceId, const Params& form)
{
    const Resource invoice = store.get("invoice", invoiceId);
    if (form["outcome"].choice(QStringList{""} + waysToPay()).isEmpty()
        || !invoice.is({"open", "uncollectible"}))
        return invoiceForm(store, invoice);
    return orPageWithAlert(
        store, [&] { return payOnPage(store, invoice, form); },
        [&](const QString& alert) { return invoiceForm(store, store.find(invoiceId), alert); });
}

http::Response authenticationPage(ObjectStore& store, const QString& id, const Params& form)
{
    const Resource subject = store.find(id);
    if (!subject.has("_buyer") && !subject.is({"requires_action"}))
        return htmlPage("Nothing to authenticate", "<p>This payment is not waiting for 3-D Secure.</p>", 410);
    const QString outcome = form["outcome"].choice({"", "pass", "fail"});
    if (outcome.isEmpty()) {
        const qint64 amount = subject["amount"].toInteger(subject.number("amount_total"));
        return htmlPage("3-D Secure",
                        (amount > 0 ? rowHtml("Payment", amountText(amount, subject)) : QString())
                            + "<p>Here a bank would ask its customer to confirm.</p><form method=post>"
                            + buttonHtml("pass", "Complete authentication")
                            + buttonHtml("fail", "Fail authentication") + "</form>");
    }
    if (subject.has("_buyer"))
        return resumeCheckout(store, subject, outcome == u"pass");
    const Resource intent = authenticateIntent(store, subject, outcome == u"pass");
    followPayment(store, intent);
    followSetup(store, intent);
    return leaveAuthentication(intent, subject["next_action"]["redirect_to_url"]["return_url"].toString());
}

} // namespace billhook::sandbox
