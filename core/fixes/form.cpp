#include "fixes/form.h"

#include "billing/pricing.h"
#include "billing/sales/offers.h"
#include "fixes/batches/chosen_payments.h"
#include "fixes/obstacles.h"
#include "store/customer_records.h"

namespace billhook {
namespace {

/// The cheapest plan that costs more, at the same interval, so that Enter never gives money away.
QString nextPlanUp(store::Database& db, const Subject& subject, const Choices& plans)
{
    const Catalog catalog = store::wholeCatalog(db);
    const Price& present = catalog.current(subject.held->planItem->price);
    const auto costOf = [&](const Price& price) {
        return listAmountOf(price, 1, subject.currency()).rounded();
    };
    QMap<qint64, QString> dearer;
    for (const Choice& choice : plans) {
        const Plan* plan = subject.app() ? subject.app()->plan(choice.value) : nullptr;
        const Price price = catalog.prices.value(plan ? plan->price : choice.value);
        if (haveSameInterval(price, present) && costOf(present) && costOf(price) > costOf(present))
            dearer[*costOf(price)] = choice.value;
    }
    return dearer.isEmpty() ? QString() : dearer.first();
}

void addNewChoices(Choices& known, const Choices& more)
{
    for (const Choice& choice : more) {
        if (std::ranges::count(known, choice.value, &Choice::value) == 0)
            known << choice;
    }
}

void addToForm(FixForm& form, store::Database& db, const Fix& fix, const Subject& subject)
{
    // A customer's refund applies only once its payments are chosen.
    const bool applies =
        obstacleTo(fix, subject).isEmpty() || (fix.name == u"refund" && paymentsOption().applies(subject));
    for (const FixOption& option : fix.options) {
        if (option.applies && !option.applies(subject))
            continue;
        form.leftOut.removeAll(option.name);
        if (option.choices && (applies || option.name == u"app"))
            addNewChoices(form.choices[option.name], option.choices(db, subject));
    }
}

QString currencyOfAmounts(const Subject& subject)
{
    if (const auto* invoice = subject.as<Invoice>())
        return invoice->currency;
    return subject.as<Payment>() ? subject.as<Payment>()->amount.currency : subject.currency();
}

} // namespace

FixForm formFor(store::Database& db, const FixRequest& request, Instant now)
{
    return formFor(db, QList{request}, now);
}

FixForm formFor(store::Database& db, const QList<FixRequest>& requests, Instant now)
{
    const Fix& fix = fixNamed(requests.first().action);
    FixForm form{.currencies = currenciesOf(db, withOneRefundEach(requests), now)};
    for (const FixOption& option : fix.options)
        form.leftOut << option.name;
    Subject subject;
    for (const FixRequest& request : requests) {
        subject = subjectOf(db, request, now);
        addToForm(form, db, fix, subject);
    }
    const bool isAlone = requests.size() == 1;
    if (isAlone)
        form.whose = subject.whose();
    else
        form.leftOut << "discount"; // which is one subscription's own
    if (const Choices plans = form.choices.value("plan"); fix.name == u"change-plan" && !plans.isEmpty())
        form.openings["plan"] = isAlone ? nextPlanUp(db, subject, plans) : QString();
    return form;
}

QStringList currenciesOf(store::Database& db, const QList<FixRequest>& requests, Instant now)
{
    QStringList currencies;
    for (const FixRequest& request : requests)
        currencies << currencyOfAmounts(subjectOf(db, request, now));
    currencies.removeAll(QString());
    currencies.removeDuplicates();
    return currencies;
}

Error errorForSeveral(const QStringList& currencies)
{
    return Error(Text::tr("One amount cannot be used for several currencies (%1). Choose those of one.")
                     .arg(currencies.join(", ").toUpper()));
}

} // namespace billhook
