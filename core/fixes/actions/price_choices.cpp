#include "fixes/actions/price_choices.h"

#include "billing/sales/offers.h"
#include "fixes/actions/subscription_draft.h"
#include "selling/checkout.h"

namespace billhook {
namespace {

constexpr qsizetype mostPricesListed = 12;

using PriceList = QList<Price> (*)(const Subject&, const Catalog&);

bool isHeld(const Price& price, const Subject& subject)
{
    return subject.held && std::ranges::any_of(subject.held->subscription.items, [&](const auto& item) {
               return item.price.id == price.id;
           });
}

/// Leaves out what the subscription has, and what Stripe could not bill it.
QList<Price> billable(QList<Price> prices, const Subject& subject)
{
    prices.removeIf([&](const Price& price) {
        return !isSoldIn(price, subject.currency()) || isHeld(price, subject)
               || (subject.held && price.interval.isEmpty());
    });
    return prices;
}

bool hasPlansInterval(const Price& price, const Subject& subject)
{
    return subject.held && subject.held->planItem && haveSameInterval(price, subject.held->planItem->price);
}

QList<Price> plansOfAccount(const Subject& subject, const Catalog& catalog)
{
    return billable(accountPlans(catalog), subject);
}

QList<Price> addOnsFor(const Subject& subject, const Catalog& catalog)
{
    QList<Price> prices = subject.app() ? QList<Price>() : pricesOfNoApp(catalog);
    for (const Offer& offer : subject.app() ? offersOf(*subject.app(), catalog) : QList<Offer>()) {
        if (offer.kind == OfferKind::AddOn || offer.kind == OfferKind::Metered)
            prices << offer.price;
    }
    return billable(prices, subject);
}

/// Prices that would read the same are told apart by their ids.
Choices choicesOf(const QList<Price>& prices, const Subject& subject, const Catalog& catalog)
{
    Choices choices;
    QHash<QString, int> uses;
    for (const Price& price : prices)
        ++uses[choices.emplace_back(Choice{price.id, itemText(price, {}, catalog, subject.currency())})
                   .label];
    for (Choice& choice : choices) {
        if (uses[choice.label] > 1)
            choice.label += " (" + choice.value + ')';
    }
    return choices;
}

QString listText(const QList<Price>& prices, const Subject& subject, const Catalog& catalog)
{
    QStringList parts;
    for (const Price& price : prices.mid(0, mostPricesListed))
        parts << QString("%1 (%2)").arg(price.id, itemText(price, {}, catalog, subject.currency()));
    return parts.join("; ") + (prices.size() > mostPricesListed ? "; …" : "");
}

void requireBillable(const Price& price, const Subject& subject, const Catalog& catalog)
{
    requireRecurring(price, catalog);
    if (isHeld(price, subject))
        throw Error(price.id == subject.held->planItem->price.id
                        ? Text::tr("The subscription is already on this price.")
                        : Text::tr("The subscription already has this price. Change its quantity instead."));
    if (const Product* product = catalog.productOf(price); !price.active || (product && !product->active))
        throw Error(Text::tr("The price %1 is no longer sold.").arg(price.id));
    if (!isSoldIn(price, subject.currency()))
        throw Error(Text::tr("This customer is billed in %1, and the price %2 has no amount in it.")
                        .arg(subject.currency().toUpper(), price.id));
}

bool isProductNamed(const Price& price, const QString& name, const Catalog& catalog)
{
    const Product* product = catalog.productOf(price);
    return price.productId() == name
           || (product && cleanProductName(product->name).compare(name, Qt::CaseInsensitive) == 0);
}

/// `refusal` is the sentence for a name that is not among `offeredTo`.
Price priceNamed(Draft& draft, const QString& name, PriceList offeredTo, const QString& refusal)
{
    const Subject& subject = draft.subject;
    const QString id = idOfPrice(draft, name);
    Catalog catalog = store::wholeCatalog(draft.db());
    // Events leave out a price's other currencies.
    if (catalog.prices.contains(id) && !isSoldIn(catalog.prices[id], subject.currency())) {
        fetchListedPrices(draft.context.stripe(), {id});
        catalog = store::wholeCatalog(draft.db());
    }
    if (catalog.prices.contains(id))
        requireBillable(catalog.prices[id], subject, catalog);

    const QList<Price> offered = offeredTo(subject, catalog);
    QList<Price> meant = offered;
    meant.removeIf(
        [&](const Price& price) { return price.id != id && !isProductNamed(price, name, catalog); });
    // A product stands for its price at the subscription's interval. Naming the one that the subscription has
    // must not change its interval by chance.
    const auto isAlike = [&](const Price& price) { return hasPlansInterval(price, subject); };
    const bool isHad =
        !catalog.prices.contains(id) && subject.held
        && std::ranges::any_of(subject.held->subscription.items, [&](const SubscriptionItem& item) {
               return isProductNamed(item.price, name, catalog);
           });
    if (!isHad && std::ranges::count_if(meant, isAlike) == 1)
        return *std::ranges::find_if(meant, isAlike);
    if (!isHad && meant.size() == 1)
        return meant.first();
    QString cause = meant.isEmpty() ? refusal : Text::tr("%1 has several prices.").arg(name);
    if (isHad)
        cause = Text::tr("The subscription already has a price of %1.").arg(name);
    throw Error(offered.isEmpty()
                    ? cause
                    : Text::tr("%1 Name one of: %2.")
                          .arg(cause, listText(meant.isEmpty() ? offered : meant, subject, catalog)));
}

} // namespace

Choices planChoices(store::Database& db, const Subject& subject)
{
    const Catalog catalog = store::wholeCatalog(db);
    if (!subject.app())
        return choicesOf(plansOfAccount(subject, catalog), subject, catalog);
    const bool isFounder = subject.held ? subject.held->isFounder : subject.access.isFounder;
    const QString currency = subject.held ? subject.currency() : QString();
    Choices choices;
    for (const Offer& offer : offersOf(*subject.app(), catalog)) {
        const Plan* plan = subject.app()->plan(offer.listedAs);
        const bool wantsFounder = isFounder && plan && !plan->founderPrice.isEmpty();
        if ((offer.kind == OfferKind::Plan || offer.kind == OfferKind::Lifetime)
            && offer.isFounder == wantsFounder
            && (!subject.held || !billable({offer.price}, subject).isEmpty()))
            choices << Choice{plan ? plan->id : offer.price.id, itemText(offer.price, {}, catalog, currency)};
    }
    return choices;
}

Choices addOnChoices(store::Database& db, const Subject& subject)
{
    const Catalog catalog = store::wholeCatalog(db);
    QList<Price> prices = addOnsFor(subject, catalog);
    prices.removeIf([&](const Price& price) { return !hasPlansInterval(price, subject); });
    return choicesOf(prices, subject, catalog);
}

Catalog catalogWithPlan(Draft& draft, const QString& plan)
{
    fetchListedPrices(draft.context.stripe(), unmirroredPrices(draft.db(), *draft.subject.app(), plan));
    return store::wholeCatalog(draft.db());
}

QString idOfPrice(Draft& draft, const QString& name)
{
    const Catalog catalog = store::wholeCatalog(draft.db());
    if (catalog.prices.contains(name))
        return name;
    for (const Price& price : catalog.prices) {
        if (price.lookupKey == name && price.active)
            return price.id;
    }
    if (name.startsWith(u"price_") || name.startsWith(u"plan_"))
        fetchListedPrices(draft.context.stripe(), {name});
    return name;
}

Price accountPlanNamed(Draft& draft, const QString& name)
{
    return priceNamed(draft, name, plansOfAccount,
                      Text::tr("\"%1\" is not a price or product that can be the plan here.").arg(name));
}

Price addOnNamed(Draft& draft, const QString& name)
{
    const App* app = draft.subject.app();
    return priceNamed(draft, name, addOnsFor,
                      app ? Text::tr("%1 is not an add-on of %2.").arg(name, app->name)
                          : Text::tr("\"%1\" is not a price or product that can be added here.").arg(name));
}

void requireRecurring(const Price& price, const Catalog& catalog)
{
    if (price.interval.isEmpty())
        throw Error(Text::tr("%1 is a one-time price (%2). A subscription takes only a recurring one.")
                        .arg(price.id, itemText(price, {}, catalog)));
}

} // namespace billhook
