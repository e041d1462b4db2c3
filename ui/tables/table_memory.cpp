#include "ui/tables/table_memory.h"

#include "base/json.h"
#include "store/listing/table_info.h"

namespace billhook::ui {
namespace {

QString arrangementKey(bool hasNoApps)
{
    return hasNoApps ? "columnsWithoutApps" : "columns";
}

} // namespace

QVariantMap TableMemory::arrangement(bool hasNoApps) const
{
    return stored().value(arrangementKey(hasNoApps)).toMap();
}

void TableMemory::keepArrangement(bool hasNoApps, const QVariantMap& arrangement)
{
    keep({{arrangementKey(hasNoApps), arrangement}});
}

FilterTerms TableMemory::terms() const
{
    const QVariantMap all = stored();
    FilterTerms terms = textsIn(QJsonValue::fromVariant(all.value("terms")));
    terms.insert(
        {{"status", all.value("statuses").toStringList().join(',')}, {"app", all.value("app").toString()}});
    return terms;
}

void TableMemory::keepTerms(FilterTerms terms)
{
    const QStringList statuses = terms.take("status").split(',', Qt::SkipEmptyParts);
    const QString app = terms.take("app");
    keep({{"statuses", statuses}, {"app", app}, {"terms", textsJson(terms).toVariantMap()}});
}

store::Query TableMemory::sorted(store::Query query) const
{
    query.sortBy = stored().value("sortBy", store::tableInfo(query.table).firstSort).toString();
    query.descending = stored().value("descending", query.descending).toBool();
    return query;
}

void TableMemory::keepOrder(const store::Query& query)
{
    keep({{"sortBy", query.sortBy}, {"descending", query.descending}});
}

void TableMemory::keep(const QVariantMap& values)
{
    QVariantMap all = stored();
    all.insert(values);
    if (all != stored())
        m_preferences.setValue(m_key, all);
}

} // namespace billhook::ui
