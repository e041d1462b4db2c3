#include "queries/saved_filters.h"

namespace billhook {
namespace {

constexpr qsizetype longestFilter = 2000;

std::optional<store::SavedFilter> findFilter(const QList<store::SavedFilter>& filters, const QString& name)
{
    const auto found = std::ranges::find_if(filters, [&](const store::SavedFilter& filter) {
        return filter.name.compare(name.simplified(), Qt::CaseInsensitive) == 0;
    });
    return found == filters.end() ? std::nullopt : std::optional(*found);
}

} // namespace

void saveFilter(store::Database& db, const QString& name, const Filter& filter, Instant now)
{
    const QString tidyName = name.simplified();
    if (tidyName.isEmpty() || tidyName.size() > longestFilterName)
        throw InvalidInput(Text::tr("A filter needs a name of up to %1 characters.").arg(longestFilterName));
    if (filter.terms.isEmpty())
        throw InvalidInput(Text::tr("No filter is on, so there is nothing to save."));
    if (optionsText(filter.terms).size() > longestFilter)
        throw InvalidInput(Text::tr("A filter can be up to %1 characters long.").arg(longestFilter));
    checkFilter(filter, now, QTimeZone::utc());
    db.write([&] {
        const QList<store::SavedFilter> saved = store::savedFilters(db, filter.table);
        if (const std::optional<store::SavedFilter> earlier = findFilter(saved, name))
            store::deleteSavedFilter(db, filter.table, earlier->name);
        else if (saved.size() >= mostSavedFilters)
            throw Error(
                Text::tr("A table can have up to %1 saved filters. Remove one first.").arg(mostSavedFilters));
        store::addSavedFilter(db, {filter.table, tidyName, filter.terms});
    });
}

store::SavedFilter filterNamed(store::Database& db, store::Table table, const QString& name)
{
    const std::optional<store::SavedFilter> found = findFilter(store::savedFilters(db, table), name);
    if (!found)
        throw Error(Text::tr("There is no saved filter “%1” for %2.")
                        .arg(name.left(longestFilterName), nameOf(table)));
    return *found;
}

void removeFilter(store::Database& db, store::Table table, const QString& name)
{
    db.write([&] { store::deleteSavedFilter(db, table, filterNamed(db, table, name).name); });
}

} // namespace billhook
