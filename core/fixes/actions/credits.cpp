#include "billing/words/words.h"
#include "fixes/actions/customer_details.h"
#include "fixes/actions/refunds.h"
#include "fixes/actions/unpaid.h"
#include "fixes/earlier.h"
#include "stripe/payment_changes.h"

// Credit notes, and credits to a customer's balance.
namespace billhook {
namespace {

QString obstacleToCreditNote(const Subject& subject)
{
    const Invoice& invoice = *subject.as<Invoice>();
    if (invoice.total <= 0)
        return Text::tr("The invoice bills nothing.");
    return invoice.status == u"draft" || invoice.status == u"void"
               ? Text::tr("The invoice is %1.").arg(inSentence(statusText(invoice.status)))
               : QString();
}

void proposeCreditNote(Draft& draft)
{
    const Invoice& invoice = *draft.subject.as<Invoice>();
    const qint64 amount = draft.count("amount", largestAmount).value();
    if (amount > invoice.total)
        throw Error(Text::tr("The invoice's total is only %1.").arg(moneyText(invoice.money(invoice.total))));
    draft.effect.headline =
        Text::tr("Credit %1 on %2").arg(moneyText(invoice.money(amount)), invoiceName(invoice));
    // A credit note first lowers what is owed. Only the rest goes back to the customer.
    const qint64 forgiven = std::min(amount, invoice.amountRemaining);
    const stripe::CreditNoteTerms terms{invoice.id, amount, amount - forgiven, draft.flag("refund"),
                                        draft.flag("email")};
    if (!mayRepay(draft, {Repayment::Way::CreditNote,
                          {invoice.id},
                          invoice.money(amount),
                          terms.refunds && terms.paidBack > 0}))
        return;
    if (forgiven > 0)
        requireNotClearing(draft, invoice);
    draft.context.stripe().call(stripe::previewCreditNote(terms));

    const qint64 credited = draft.subjectJson.value(u"pre_payment_credit_notes_amount").toInteger()
                            + draft.subjectJson.value(u"post_payment_credit_notes_amount").toInteger();
    draft.show(Text::tr("Credited"), moneyText(invoice.money(credited)),
               moneyText(invoice.money(credited + amount)));
    draft.show(Text::tr("Owed"), moneyText(invoice.money(invoice.amountRemaining)),
               moneyText(invoice.money(invoice.amountRemaining - forgiven)));
    if (forgiven > 0)
        draft.effect.amounts << Amount{Amount::Way::Forgiven, invoice.money(forgiven)};
    if (terms.paidBack > 0)
        draft.effect.amounts << Amount{terms.refunds ? Amount::Way::Refunded : Amount::Way::Credited,
                                       invoice.money(terms.paidBack)};
    draft.effect.notes << (terms.emails ? Text::tr("Stripe emails it to the customer.")
                                        : Text::tr("No email is sent."));
    if (forgiven > 0 && forgiven == invoice.amountRemaining)
        showSubscriptionAfter(draft, "paid");
    draft.send(stripe::createCreditNote(terms), {stripe::creditNotesOf(invoice.id)});
    draft.affected << store::ObjectKey{invoice.customerId, Kind::Customer};
}

void proposeBalance(Draft& draft)
{
    const QString id = draft.subject.customer.id;
    rereadCustomer(draft);
    const Customer customer = storedCustomer(draft);
    const Money credit = askedMoney(draft, customer);

    draft.effect.headline = Text::tr("Credit the balance with %1").arg(moneyText(credit));
    if (!mayRepay(draft, {Repayment::Way::BalanceCredit, {id}, credit}))
        return;
    draft.show(Text::tr("Credit"), moneyText({-customer.balance.minor, credit.currency}),
               moneyText({credit.minor - customer.balance.minor, credit.currency}));
    draft.effect.amounts << Amount{Amount::Way::Credited, credit};
    draft.effect.notes << Text::tr("It is taken off the next invoices.");
    draft.send(stripe::creditBalance(id, credit), {stripe::balanceTransactionsOf(id)});
    draft.affected << store::ObjectKey{id, Kind::Customer};
}

} // namespace

QList<Fix> creditFixes()
{
    using enum FixOption::Type;
    const FixOption amount{"amount", Text::tr("Amount"), Sum, FixOption::Required};
    return {
        Fix{"credit-note",
            Text::tr("Issue a credit note"),
            Text::tr("issued a credit note"),
            Target::Invoice,
            {amount,
             FixOption{"refund", Text::tr("Refund what was paid, instead of crediting the balance"), Flag},
             FixOption{"email", Text::tr("Have Stripe email it to the customer"), Flag}},
            obstacleToCreditNote,
            proposeCreditNote,
            true},
        Fix{"credit-balance",
            Text::tr("Credit the balance"),
            Text::tr("credited the balance"),
            Target::Customer,
            {amount, currencyOption()},
            nullptr,
            proposeBalance,
            true}};
}

} // namespace billhook
