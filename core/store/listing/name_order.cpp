#include "store/listing/name_order.h"

namespace billhook::store {

NameOrder::NameOrder(NameIndex nameIndex, By by, bool descending)
    : m_nameIndex(std::move(nameIndex)), m_by(by), m_descending(descending)
{
}

void NameOrder::add(const QString& id, const QString& customerId)
{
    m_rows.push_back({keyAt(m_nameIndex.placeOf(customerId)), id});
}

void NameOrder::addEveryone()
{
    for (qsizetype place = 0; place < m_nameIndex.size(); ++place)
        m_rows.push_back({keyAt(place), m_nameIndex.idAt(place)});
}

std::string_view NameOrder::keyAt(qsizetype place) const
{
    const std::string_view name = m_by == By::Name ? m_nameIndex.nameAt(place) : std::string_view();
    return name.empty() ? m_nameIndex.emailAt(place) : name;
}

/// Rows with no name come after all the others.
bool NameOrder::precedes(const Keyed& a, const Keyed& b) const
{
    const auto placeOf = [](const Keyed& row) {
        return std::tuple(row.key.empty(), row.key, QStringView(row.id));
    };
    return m_descending ? placeOf(b) < placeOf(a) : placeOf(a) < placeOf(b);
}

QStringList NameOrder::ids(qint64 offset, qint64 limit)
{
    const auto order = std::bind_front(&NameOrder::precedes, this);
    const auto first = m_rows.begin() + std::min(offset, count());
    const auto last = first + std::min<qint64>(limit, m_rows.end() - first);
    std::nth_element(m_rows.begin(), first, m_rows.end(), order);
    std::nth_element(first, last, m_rows.end(), order);
    std::sort(first, last, order);
    QStringList ids;
    std::transform(first, last, std::back_inserter(ids), std::mem_fn(&Keyed::id));
    return ids;
}

std::optional<qint64> NameOrder::positionOf(const QString& id) const
{
    const auto own = std::ranges::find(m_rows, id, &Keyed::id);
    if (own == m_rows.end())
        return std::nullopt;
    return std::ranges::count_if(m_rows, [&](const Keyed& other) { return precedes(other, *own); });
}

} // namespace billhook::store
