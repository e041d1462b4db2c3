#include "sandbox/population/people.h"

#include <QDateTime>

namespace billhook::sandbox {
namespace {

struct Place {
    const char* country;
    const char* city;
    const char* postalCode;
    const char* street;
    int weight;
    const char* currency = "usd";
};

constexpr std::array<Place, 14> places{{
    {"US", "Portland", "97205", "Alder Street", 22},
    {"US", "Austin", "78701", "Cedar Avenue", 20},
    {"US", "Brooklyn", "11201", "Water Street", 20},
    {"CA", "Toronto", "M5V 2T6", "King Street", 6},
    {"GB", "Bristol", "BS1 4DJ", "Queen Square", 11},
    {"AU", "Melbourne", "3000", "Collins Street", 5},
    {"DE", "Leipzig", "04109", "Lindenweg", 7},
    {"FR", "Lyon", "69002", "Rue des Tilleuls", 5},
    {"NL", "Utrecht", "3511 AB", "Havenstraat", 4},
    {"DE", "Köln", "50667", "Gartenstraße", 5, "eur"},
    {"FR", "Nantes", "44000", "Rue du Port", 3, "eur"},
    {"NL", "Leiden", "2311 GJ", "Molenweg", 2, "eur"},
    {"JP", "Kyoto", "604-8005", "Kawaramachi", 1, "jpy"},
    {"JP", "Sapporo", "060-0042", "Odori Nishi", 1, "jpy"},
}};

const Place& anyPlace(QRandomGenerator& random, const QString& currency)
{
    const auto weightOf = [&](const Place& place) {
        return currency == QLatin1StringView(place.currency) ? place.weight : 0;
    };
    int left = random.bounded(std::transform_reduce(places.begin(), places.end(), 0, std::plus(), weightOf));
    return *std::ranges::find_if(places, [&](const Place& place) { return (left -= weightOf(place)) < 0; });
}

Form anyName(QRandomGenerator& random, int number)
{
    static const QStringList firsts =
        QString("Alder Harbor Kestrel Mekong Oakline Sakura Pinewood Lumen Tern Quarry Birch Café Müller "
                "Đông Fjord Juniper Marlow "
                "Nimbus Orchard Pebble Quill Rowan Saffron Thistle Umber Vela Willow Yarrow Zephyr Atlas "
                "Bramble Cinder Dune Ember Fable Garnet Heron Indigo "
                "Jasper Lark Meadow Norte Opal Prairie Río Sable Tundra Vesper Wren Acorn")
            .split(' ');
    static const QStringList seconds =
        QString("Labs Studio Data Works Press Travel Yard Partners Digital Supply Media Design Systems "
                "Collective Foundry "
                "Analytics Books Logistics Health Kitchen Robotics Audio Maps Legal Energy Games Films "
                "Capital Garden School Tools Cycles Coffee Textiles "
                "Ventures Research Marine Print Realty Clinic Group")
            .split(' ');
    static const QStringList boxes{"ops", "hello", "billing", "pay", "team", "admin", "accounts"};
    // The two lengths share no factor, so no pair comes twice until all have come.
    const QString& first = firsts[number % firsts.size()];
    const QString& second = seconds[number % seconds.size()];
    QString domain = (first + second).toLower().replace(u'đ', 'd').normalized(QString::NormalizationForm_D);
    domain.removeIf([](QChar c) { return c.isMark(); });
    return {{"name", first + ' ' + second},
            {"email", boxes[random.bounded(boxes.size())] + '@' + domain + ".example"}};
}

} // namespace

Form anyBusiness(QRandomGenerator& random, int number, const QString& currency)
{
    static const QStringList withVatIds{"DE", "FR", "GB", "NL"};
    const Place& place = anyPlace(random, currency);
    Form business = anyName(random, number);
    business.insert({{"address[line1]", QString("%1 %2").arg(random.bounded(1, 200)).arg(place.street)},
                     {"address[city]", place.city},
                     {"address[postal_code]", place.postalCode},
                     {"address[country]", place.country}});
    if (const QString country = place.country; withVatIds.contains(country) && random.bounded(100) < 35)
        business.insert(
            {{"tax_id_data[0][type]", country == u"GB" ? "gb_vat" : "eu_vat"},
             {"tax_id_data[0][value]", country + QString::number(random.bounded(100'000'000, 999'999'999))}});
    return business;
}

Form anyCard(QRandomGenerator& random, const QString& country, qint64 now)
{
    static const QStringList american{"visa",       "visa",       "visa",       "visa_debit",
                                      "visa_debit", "mastercard", "mastercard", "mastercard_debit",
                                      "amex",       "amex",       "discover"};
    const QDate expiry = QDateTime::fromSecsSinceEpoch(now, Qt::UTC).date().addMonths(random.bounded(14, 60));
    return {{"card",
             "pm_card_" + (country == u"US" ? american[random.bounded(american.size())] : country.toLower())},
            {"exp_month", QString::number(expiry.month())},
            {"exp_year", QString::number(expiry.year())}};
}

} // namespace billhook::sandbox
