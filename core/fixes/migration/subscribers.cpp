#include "fixes/migration/subscribers.h"

#include "base/log.h"
#include "store/customer_records.h"
#include "stripe/reads.h"

namespace billhook {
namespace {

constexpr qsizetype longestPriceName = 255;
/// With more, it takes fewer requests to list all of the account's.
constexpr qsizetype mostSchedulesReadAlone = 20;

/// A restricted key may be allowed the migration, and not this.
QList<QJsonObject> readAllIfAllowed(JobContext& context, const stripe::Request& listing)
{
    try {
        return context.stripe().readAll(listing);
    } catch (const stripe::RequestError& error) {
        if (!error.isRefusal())
            throw;
        logWorkaround(fixesLog(), "Reading for a price migration", error);
        return {};
    }
}

/// Stripe lists what is on a test clock only by its clock.
QList<stripe::Request> listingsOnPrice(JobContext& context, const QString& priceId)
{
    stripe::Request listing = stripe::listingsOf(Kind::Subscription, "price", priceId).first();
    listing.params.remove(u"status");
    QList<stripe::Request> listings{listing};
    if (context.db().mode() == Mode::Live)
        return listings;
    for (const QJsonObject& clock :
         readAllIfAllowed(context, {"test_helpers/test_clocks", {{"limit", 100}}})) {
        listing.params["test_clock"] = clock[u"id"];
        listings << listing;
    }
    return listings;
}

/// Stores each page as it comes, and keeps none.
void visitListed(JobContext& context, const stripe::Request& listing,
                 const std::function<void(const QJsonObject&)>& visit)
{
    for (std::optional request = listing; request;) {
        const StripeGateway::Page page = context.stripe().read(*request);
        context.db().write([&] { context.stripe().store(page); });
        std::ranges::for_each(page.objects, visit);
        request = page.next;
    }
}

} // namespace

Price fetchPriceNamed(JobContext& context, const QString& name)
{
    if (name.trimmed().isEmpty() || name.size() > longestPriceName)
        throw Error(Text::tr("An id of up to %1 characters is needed.").arg(longestPriceName));
    StripeGateway& stripe = context.stripe();
    const std::optional<QJsonObject> byId = stripe.find({name.trimmed(), Kind::Price});
    const QJsonObject json =
        byId ? *byId : stripe.readAll(stripe::pricesWithLookupKey(name.trimmed())).value(0);
    if (json.isEmpty())
        throw Error(Text::tr("Stripe has no price %1.").arg(name));
    stripe.reread({json[u"product"].toString(), Kind::Product});
    return store::wholeCatalog(context.db()).prices.value(json[u"id"].toString());
}

QList<Subscriber> fetchSubscribers(JobContext& context, const QString& priceId, const Progress& progress)
{
    QList<Subscriber> subscribers;
    QSet<QString> schedules;
    bool hasDiscounts = false;
    const auto proceed = [&] {
        if (!progress(subscribers.size(), 0))
            throw stripe::Cancelled();
    };
    for (const stripe::Request& listing : listingsOnPrice(context, priceId)) {
        visitListed(context, listing, [&](const QJsonObject& json) {
            proceed();
            subscribers << Subscriber{json[u"id"].toString(), json[u"customer"].toString()};
            hasDiscounts = hasDiscounts || !json[u"discounts"].toArray().isEmpty();
            if (json[u"schedule"].isString())
                schedules << json[u"schedule"].toString();
        });
    }
    if (hasDiscounts)
        readAllIfAllowed(context, stripe::listingsOf(Kind::Coupon).first());
    if (schedules.size() > mostSchedulesReadAlone) {
        visitListed(context, stripe::listingsOf(Kind::Schedule).first(), [&](const QJsonObject& json) {
            proceed();
            schedules.remove(json[u"id"].toString());
        });
    }
    for (const QString& id : std::as_const(schedules))
        context.stripe().find({id, Kind::Schedule});
    return subscribers;
}

} // namespace billhook
