#include "billing/words/words.h"
#include "fixes/actions/customer_details.h"
#include "fixes/actions/refunds.h"
#include "fixes/earlier.h"
#include "stripe/payment_changes.h"
#include "stripe/reads.h"

// Having Stripe email an invoice or a receipt.
namespace billhook {
namespace {

void noteTestMode(Draft& draft)
{
    if (draft.db().mode() == Mode::Test)
        draft.effect.notes << Text::tr("In test mode, Stripe sends customers no email.");
}

QString obstacleToSendingInvoice(const Subject& subject)
{
    const Invoice& invoice = *subject.as<Invoice>();
    if (invoice.deleted || (invoice.status != u"open" && !invoice.isPaid()))
        return Text::tr("The invoice is %1.")
            .arg(inSentence(statusText(invoice.deleted ? "deleted" : invoice.status)));
    // Only an invoice that is sent to be paid has a due date.
    if (invoice.dueDate)
        return obstacleOfPurge(subject);
    return invoice.isPaid() ? Text::tr("Stripe emails no invoice that it charges automatically. Send the "
                                       "receipt instead, or the invoice's PDF.")
                            : Text::tr("Stripe emails no invoice that it charges automatically. Retry the "
                                       "payment instead, or send the customer a portal link.");
}

void proposeSendingInvoice(Draft& draft)
{
    const Invoice& invoice = *draft.subject.as<Invoice>();
    const QString email = rereadCustomer(draft).value(u"email").toString();
    if (email.isEmpty())
        throw Error(Text::tr("The customer has no email. Add one to their details first."));
    draft.effect.headline = Text::tr("Email %1 to %2").arg(invoiceName(invoice), email);
    if (!mayDoAgain(draft, email))
        return;
    if (!invoice.isPaid())
        draft.effect.notes << Text::tr("It asks for %1, due on %2.")
                                  .arg(moneyText(invoice.money(invoice.amountRemaining)),
                                       dayText(*invoice.dueDate));
    noteTestMode(draft);
    const stripe::Request sending = stripe::actOnInvoice(invoice.id, "send");
    draft.then([sending](FixExecution& execution) { execution.write(sending); },
               toJson(stripe::eventAbout(invoice.id, "invoice.sent", draft.at)));
}

QString obstacleToReceipt(const Subject& subject)
{
    const auto* invoice = subject.as<Invoice>();
    const auto* charge = subject.as<Payment>();
    if (invoice && invoice->amountPaid <= 0)
        return Text::tr("Nothing has been paid on the invoice.");
    if (subject.object && !invoice && (!charge || charge->kind != Kind::Charge))
        return Text::tr("It takes a paid invoice or a charge.");
    return charge && charge->status != u"succeeded"
               ? Text::tr("Only a payment that has succeeded has a receipt.")
               : obstacleOfPurge(subject);
}

/// Of an invoice's several payments, the newest.
QJsonObject chargeForReceipt(Draft& draft)
{
    const QString id = draft.request.id;
    const bool isCharge = draft.subject.as<Payment>() || stripe::kindByPrefix(id) == Kind::Charge;
    QJsonObject json = draft.reread({id, isCharge ? Kind::Charge : Kind::Invoice});
    draft.learnSubject();
    if (isCharge)
        return json;
    const QList<Payment> charges = chargesOfInvoice(draft, id);
    if (charges.isEmpty())
        throw Error(Text::tr("Nothing was paid on it through Stripe."));
    return draft.reread({charges.first().id, Kind::Charge});
}

/// The customer's own email comes before the charge's, which may be the very one that was wrong.
QString emailForReceipt(Draft& draft, const QJsonObject& charge)
{
    if (draft.flag("email")) {
        requireEmail(draft.text("email"));
        return draft.text("email");
    }
    const QString customerId = charge[u"customer"].toString();
    const QJsonObject customer =
        customerId.isEmpty() ? QJsonObject() : draft.reread({customerId, Kind::Customer});
    for (const QJsonValue& email :
         {customer[u"email"], charge[u"receipt_email"], charge[u"billing_details"][u"email"]}) {
        if (!email.toString().isEmpty())
            return email.toString();
    }
    throw Error(Text::tr("No email is known for this payment, so one is needed."));
}

void proposeReceipt(Draft& draft)
{
    const QJsonObject charge = chargeForReceipt(draft);
    const QString id = charge[u"id"].toString();
    const QString email = emailForReceipt(draft, charge);
    draft.effect.headline =
        Text::tr("Email the receipt for %1 of %2 to %3")
            .arg(moneyText({charge[u"amount"].toInteger(), charge[u"currency"].toString()}),
                 dayText(fromUnix(charge[u"created"].toInteger())), email);
    if (!mayDoAgain(draft, email))
        return;
    noteTestMode(draft);
    const bool isSameAddress = email.compare(charge[u"receipt_email"].toString(), Qt::CaseInsensitive) == 0;
    const auto step = [id, email, isSameAddress](FixExecution& execution) {
        if (isSameAddress) {
            stripe::Request clearing = stripe::setReceiptEmail(id, {});
            clearing.idempotencyKey = "clearing";
            execution.write(clearing);
        }
        execution.write(stripe::marked(stripe::setReceiptEmail(id, email), execution.mark()));
    };
    draft.then(step, toJson(markOn(Kind::Charge, id)));
}

} // namespace

QList<Fix> emailFixes()
{
    return {Fix{"send-invoice",
                Text::tr("Email the invoice"),
                Text::tr("emailed an invoice"),
                Target::Invoice,
                {},
                obstacleToSendingInvoice,
                proposeSendingInvoice,
                true},
            Fix{"send-receipt",
                Text::tr("Email the receipt"),
                Text::tr("emailed a receipt"),
                Target::Anything,
                {FixOption{"email", Text::tr("To, if not the customer's email"), FixOption::Type::Word}},
                obstacleToReceipt,
                proposeReceipt,
                true}};
}

} // namespace billhook
