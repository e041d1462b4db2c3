#include "mirror/exports/export_header.h"

#include "base/text.h"

#include <QSet>

namespace billhook {
namespace {

constexpr QLatin1StringView metadataMark("(metadata)");

/// With ASCII for the wide brackets and letters of an East Asian keyboard.
QString narrowed(const QString& name)
{
    return name.normalized(QString::NormalizationForm_KC);
}

/// `Created (UTC)`, `created_utc` and `CREATED` are one name.
QString plainColumnName(const QString& name)
{
    QString plain = narrowed(name).section('(', 0, 0).toCaseFolded().removeIf(
        [](QChar c) { return !c.isLetterOrNumber(); });
    if (plain.endsWith(u"utc"))
        plain.chop(3);
    return plain;
}

const QStringList& dashboardColumns()
{
    static const QStringList names =
        QString(
            "Description,Email,Name,Created,Delinquent,Plan,Status,Total Spend,Customer ID,Customer Email,"
            "Customer,Product ID,Price ID,Interval,Amount,Currency,Amount Due,Amount Refunded,Number,Total,"
            "Type,Source,Fee,Net,automatic_payout_id,balance_transaction_id,reporting_category")
            .split(',');
    return names;
}

int countDashboardColumns(const QStringList& cells)
{
    static const QSet<QString> known = [] {
        QSet<QString> plain{"id"};
        for (const QString& name : dashboardColumns())
            plain << plainColumnName(name);
        return plain;
    }();
    return static_cast<int>(std::ranges::count_if(cells, [](const QString& cell) {
        return isMetadataColumn(cell) || known.contains(plainColumnName(cell));
    }));
}

} // namespace

QString contentsText(ExportKind kind)
{
    const std::array words{Text::tr("customers"),
                           Text::tr("subscriptions"),
                           Text::tr("invoices"),
                           Text::tr("payments"),
                           Text::tr("balance transactions or payouts"),
                           Text::tr("products, prices or coupons")};
    return words.at(static_cast<size_t>(kind));
}

bool isMetadataColumn(const QString& name)
{
    return narrowed(name).endsWith(metadataMark, Qt::CaseInsensitive);
}

ExportHeader::ExportHeader(const CsvText& text) : m_csv(text.findHeader(countDashboardColumns))
{
    // Backwards, so that the first of two columns with one name counts.
    for (qsizetype place = m_csv.names.size(); place-- > 0;) {
        const QString name = narrowed(m_csv.names.at(place));
        if (!isMetadataColumn(name)) {
            m_places[plainColumnName(name)] = place;
            continue;
        }
        const QString key = name.chopped(metadataMark.size()).trimmed();
        const bool isRetyped = !name.endsWith(metadataMark);
        m_metadata[isRetyped ? key.toLower().replace(' ', '_').replace("userid", "user_id") : key] = place;
        m_hasRetypedMetadata = m_hasRetypedMetadata || isRetyped;
    }
    m_kind = kindByIds();
    if (!m_kind)
        m_kind = kindByColumns();
}

bool ExportHeader::isInDashboardsWords() const
{
    return std::ranges::any_of(m_csv.names, [](const QString& name) {
        return isMetadataColumn(name) || name.endsWith(u"(UTC)", Qt::CaseInsensitive)
               || dashboardColumns().contains(name);
    });
}

qsizetype ExportHeader::placeOf(const QString& column) const
{
    const auto asked = m_placesAsked.constFind(column);
    return asked != m_placesAsked.cend()
               ? *asked
               : *m_placesAsked.insert(column, m_places.value(plainColumnName(column), -1));
}

QString ExportHeader::zoneOf(const QString& column) const
{
    return narrowed(m_csv.names.value(placeOf(column))).section('(', 1).section(')', 0, 0).trimmed();
}

std::optional<ExportKind> ExportHeader::kindByIds() const
{
    using enum ExportKind;
    static const QHash<QString, ExportKind> byPrefix{
        {"cus", Customers}, {"gcus", Customers}, {"sub", Subscriptions}, {"in", Invoices},  {"ch", Payments},
        {"py", Payments},   {"pi", Payments},    {"re", Payments},       {"dp", Payments},  {"du", Payments},
        {"txn", Balance},   {"po", Balance},     {"prod", Catalog},      {"price", Catalog}};
    for (const CsvRow& row : m_csv.firstRows) {
        const QString id = row.cells.value(placeOf("id"));
        if (const auto found = byPrefix.constFind(id.section('_', 0, 0));
            found != byPrefix.cend() && id.contains('_'))
            return *found;
        // One id among an app's own could begin so by chance.
        if (!id.isEmpty() && row.cells.size() == m_csv.names.size())
            break;
    }
    return std::nullopt;
}

std::optional<ExportKind> ExportHeader::kindByColumns() const
{
    using enum ExportKind;
    static const QList<std::pair<QStringList, ExportKind>> signs{
        {{"balance_transaction_id"}, Balance},
        {{"reporting_category"}, Balance},
        {{"automatic_payout_id"}, Balance},
        {{"Amount", "Fee", "Net"}, Balance},
        {{"Amount", "Arrival Date"}, Balance},
        {{"Amount Due", "Number"}, Invoices},
        {{"Amount Due", "Total"}, Invoices},
        {{"Amount", "Amount Refunded"}, Payments},
        {{"Price ID", "Product ID", "Product Name"}, Catalog},
        {{"Percent Off", "Duration"}, Catalog}};
    for (const auto& [columns, kind] : signs) {
        if (std::ranges::all_of(columns, [this](const QString& column) { return has(column); }))
            return kind;
    }
    // An app's table has columns like these, so here they count only if no id speaks against them.
    if ((has("id") && !m_csv.firstRows.isEmpty()) || zoneOf("Created").isEmpty())
        return std::nullopt;
    if (has("Customer ID") && has("Plan"))
        return Subscriptions;
    return has("Email") ? std::optional(Customers) : std::nullopt;
}

TableKind tableKindOf(const QByteArray& start)
{
    constexpr qsizetype enoughToTell = 64 << 10;
    const QByteArray sample = start.left(enoughToTell).replace('\0', ' ').trimmed();
    if (sample.startsWith('{') || sample.startsWith('['))
        return TableKind::None;
    const ExportHeader header{CsvText(sample)};
    if (header.kind())
        return TableKind::Export;
    const CsvHeader& csv = header.csv();
    const bool isTable = csv.names.size() > 1 && !sample.contains("\n{")
                         && csv.firstRows.value(0).cells.size() == csv.names.size();
    return isTable ? TableKind::Other : TableKind::None;
}

} // namespace billhook
