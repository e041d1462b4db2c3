#include "mirror/exports/export_objects.h"

#include "base/error.h"
#include "base/json.h"
#include "billing/versions/version_content.h"
#include "mirror/exports/export_subscription.h"

#include <QJsonArray>

namespace billhook {
namespace {

void requireImportable(const ExportHeader& header)
{
    if (!header.kind())
        throw Error(Text::tr("this is not an export of Stripe's Dashboard"));
    const QString contents = contentsText(*header.kind());
    if (header.kind() == ExportKind::Balance)
        throw Error(
            Text::tr("this is Stripe's export of %1, which Billhook does not mirror; for the payments "
                     "behind them, connect the account and sync")
                .arg(contents));
    if (!header.isImportable())
        throw Error(
            Text::tr("this is Stripe's export of %1, which says too little to be mirrored; connect the "
                     "account and sync, or import them as JSON from Stripe's API")
                .arg(contents));
    QStringList lacking{"id"};
    if (header.kind() == ExportKind::Subscriptions)
        lacking << "Customer ID"
                << "Status" << (header.has("Price ID") ? "Price ID" : "Plan");
    lacking.removeIf([&](const QString& column) { return header.has(column); });
    if (!lacking.isEmpty())
        throw Error(Text::tr("this export of %1 lacks columns; export it again with: %2")
                        .arg(contents, lacking.join(", ")));
}

class ExportReader {
public:
    ExportReader(const ExportRows& rows, FindPrice findPrice)
        : m_rows(rows), m_findPrice(std::move(findPrice))
    {
    }

    DashboardExport read()
    {
        const bool ofCustomers = m_rows.header().kind() == ExportKind::Customers;
        if (const auto& date = m_rows.unclearDate()) {
            const QString doubt = Text::tr("%1 could have the day or the month first. Save the dates like "
                                           "2026-03-14, or import the file as Stripe gave it.")
                                      .arg(date->message);
            // No access depends on when a customer was made.
            if (!ofCustomers)
                throw Error(Text::tr("line %1: %2").arg(QString::number(date->line), doubt));
            warn(date->line, doubt + ' ' + Text::tr("Such dates were left out."));
        }
        if (m_rows.header().hasRetypedMetadata())
            warn(0, Text::tr("the names of the metadata columns were retyped, so their keys were read like "
                             "user_id; a key with capitals needs the file as Stripe gave it"));
        for (const CsvRow& row : m_rows.all()) {
            try {
                if (const QString flaw = m_rows.flawIn(row); !flaw.isEmpty())
                    throw Error(flaw);
                ofCustomers ? readCustomer(row) : readSubscription(row);
            } catch (const Error& error) {
                m_export.records << ExportRecord{.line = row.line, .problem = error.message()};
            }
        }
        for (auto items = m_items.cbegin(); items != m_items.cend(); ++items)
            addItems(m_export.records[items.key()], *items);
        return m_export;
    }

private:
    QJsonObject metadataIn(const CsvRow& row)
    {
        QJsonObject metadata;
        const QMap<QString, qsizetype>& places = m_rows.header().metadata();
        for (auto place = places.begin(); place != places.end(); ++place) {
            const QString value = row.cells.value(*place);
            if (isRoundedNumber(value))
                warn(row.line,
                     Text::tr("a spreadsheet has rounded values of %1, which were left out; import the "
                              "file as Stripe gave it")
                         .arg(place.key()));
            else if (!value.isEmpty())
                metadata[place.key()] = value;
        }
        return metadata;
    }

    void readCustomer(const CsvRow& row)
    {
        const QString id = m_rows.id(row, "id", "cus_");
        const QJsonValue created = unixOrNull(m_rows.time(row, "Created"));
        QJsonObject customer{
            {"id", id}, {"object", "customer"}, {"created", created}, {"metadata", metadataIn(row)}};
        for (const char* column : {"name", "email", "description"})
            customer[column] = orNull(m_rows.text(row, column));
        if (const std::optional<bool> isDelinquent = m_rows.flag(row, "Delinquent"))
            customer["delinquent"] = *isDelinquent;
        customer[exportOrderKey] = 1;
        m_export.records << ExportRecord{row.line, customer};
    }

    /// A subscription with several items has a row for each.
    void readSubscription(const CsvRow& row)
    {
        const QString id = m_rows.id(row, "id", "sub_");
        const ExportedItem item = itemInRow(m_rows, row, m_findPrice);
        QJsonObject subscription = subscriptionInRow(m_rows, row, item);
        subscription["metadata"] = metadataIn(row);
        if (!m_places.contains(id)) {
            m_places[id] = m_export.records.size();
            m_export.records << ExportRecord{row.line, subscription};
        }
        QJsonObject& known = m_export.records[m_places[id]].object;
        if (subscription.value(exportOrderKey).toInteger() > known.value(exportOrderKey).toInteger())
            known = subscription;
        m_items[m_places[id]] << item;
        m_prices.add(item);

        mention(row, subscription.value(u"customer").toString(), "customer",
                {{"name", "Customer Name"},
                 {"email", "Customer Email"},
                 {"description", "Customer Description"}});
        mention(row, item.productId, "product", {{"name", "Product"}});
        if (!m_rows.text(row, "Coupon").isEmpty())
            warn(row.line,
                 Text::tr("the export does not give a coupon's terms, so MRR is without discounts until "
                          "the account is synced"));
    }

    void mention(const CsvRow& row, const QString& id, const QString& kind,
                 const QMap<QString, QString>& columns)
    {
        QJsonObject object;
        for (auto column = columns.begin(); column != columns.end(); ++column) {
            if (const QString value = m_rows.text(row, *column); !value.isEmpty())
                object[column.key()] = value;
        }
        if (id.isEmpty() || object.isEmpty() || m_mentioned.contains(id))
            return;
        m_mentioned << id;
        object["id"] = id;
        object["object"] = kind;
        object[exportOrderKey] = 0;
        m_export.records << ExportRecord{.line = row.line, .object = object, .isMention = true};
    }

    void addItems(ExportRecord& record, const QList<ExportedItem>& items)
    {
        // Exports of two dates may have been joined, and the earlier one's period is then over.
        const Instant latestStart = fromUnix(record.object.value(exportOrderKey).toInteger());
        QMap<QString, QJsonObject> byPrice;
        for (const ExportedItem& item : items) {
            const bool isOver =
                item.period.end && item.period.end <= latestStart && item.period.start < latestStart;
            if (item.priceId.isEmpty() || isOver)
                continue;
            byPrice[item.priceId] = m_prices.jsonOf(item);
            if (item.amount.isEmpty() && !m_findPrice(item.priceId))
                warn(item.line, Text::tr("a subscription with no Amount or Currency has no MRR until its "
                                         "price is synced or imported"));
            if (item.productId.isEmpty() && !m_findPrice(item.priceId))
                warn(item.line, Text::tr("a subscription with no Product ID has no name for its plan; export "
                                         "again with Product and Product ID, or sync the account"));
            if (m_prices.isUnitAssumed(item) && !m_findPrice(item.priceId))
                warn(item.line,
                     Text::tr("Amount was taken as the price of one unit, which the export does not "
                              "say; a sync or the price's JSON settles that"));
        }
        QJsonArray data;
        for (const QJsonObject& item : std::as_const(byPrice))
            data << item;
        if (data.isEmpty())
            warn(
                record.line,
                Text::tr("a subscription with no Plan gives no tier and no MRR until the account is synced"));
        record.object["items"] =
            QJsonObject{{"object", "list"}, {"data", data}, {"has_more", data.isEmpty()}};
    }

    /// Only for the first row that it concerns.
    void warn(qint64 line, const QString& message)
    {
        if (std::ranges::count(m_export.warnings, message, &ExportNote::message) == 0)
            m_export.warnings << ExportNote{line, message};
    }

    const ExportRows& m_rows;
    FindPrice m_findPrice;
    DashboardExport m_export;
    QHash<QString, qsizetype> m_places;           ///< Of each subscription among the records.
    QMap<qsizetype, QList<ExportedItem>> m_items; ///< By that place.
    ExportedPrices m_prices;
    QSet<QString> m_mentioned;
};

} // namespace

DashboardExport readDashboardExport(const QByteArray& bytes, const FindPrice& findPrice)
{
    const CsvText text(bytes);
    const ExportHeader header(text);
    requireImportable(header);
    const ExportRows rows(text, header);
    return ExportReader(rows, findPrice).read();
}

} // namespace billhook
