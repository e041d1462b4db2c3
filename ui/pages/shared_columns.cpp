#include "ui/pages/shared_columns.h"

#include "base/error.h"

namespace billhook::ui {
namespace {

const store::CustomerLabel& labelIn(const store::AnyRow& row)
{
    return std::visit([](const auto& typed) -> const store::CustomerLabel& { return typed.customer; }, row);
}

const store::AccessColumns& summaryIn(const store::AnyRow& row)
{
    const auto* customer = std::get_if<store::CustomerRow>(&row);
    return customer ? customer->summary : std::get<store::SubscriptionRow>(row).summary;
}

Cell nameCell(const store::AnyRow& row, const Apps&)
{
    const store::CustomerLabel& label = labelIn(row);
    const auto* customer = std::get_if<store::CustomerRow>(&row);
    if (customer && customer->deleted)
        return textCell(Text::tr("%1 (deleted)").arg(label.text()), Cell::Look::Muted);
    return textCell(label.text(), label.text() == label.id ? Cell::Look::Code : Cell::Look::Plain);
}

Cell appCell(const store::AnyRow& row, const Apps& apps)
{
    const App* app = findApp(apps, summaryIn(row).appId);
    const auto* customer = std::get_if<store::CustomerRow>(&row);
    const QString name = app ? app->name : summaryIn(row).appId;
    return textCell(customer && customer->apps > 1
                        ? QString("%1 +%2").arg(name, QString::number(customer->apps - 1))
                        : name);
}

Cell tierCell(const store::AnyRow& row, const Apps& apps)
{
    const store::AccessColumns& summary = summaryIn(row);
    const App* app = findApp(apps, summary.appId);
    if (!app && summary.tier.isEmpty())
        return textCell(summary.product, Cell::Look::Muted);
    const QString name = app ? app->tierName(summary.tier) : summary.tier;
    return summary.isFounder ? Cell{.text = name + " ★", .exported = Text::tr("%1 (founder)").arg(name)}
                             : textCell(name);
}

QString intervalText(const store::AccessColumns& summary)
{
    const QHash<QString, QString> units{{"day", Text::tr("day")},
                                        {"week", Text::tr("wk")},
                                        {"month", Text::tr("mo")},
                                        {"year", Text::tr("yr")}};
    const QString unit = units.value(summary.interval, summary.interval);
    return summary.intervalCount > 1 ? QString::number(summary.intervalCount) + unit : unit;
}

/// A price with no mark is monthly.
Cell planPriceCell(const store::AnyRow& row, const Apps&)
{
    const store::AccessColumns& summary = summaryIn(row);
    Cell cell = moneyCell(summary.planPrice);
    if (summary.planPrice && (summary.interval != u"month" || summary.intervalCount != 1))
        cell.text += '/' + intervalText(summary);
    return cell;
}

} // namespace

Column idColumn()
{
    return {"id", Text::tr("Id"), Column::Kind::Flexible, 190,
            [](const auto& row, const Apps&) { return textCell(store::idOf(row), Cell::Look::Code); }};
}

Column nameColumn(const QString& title)
{
    return {"name", title, Column::Kind::Flexible, 170, nameCell};
}

Column emailColumn()
{
    return {"email", Text::tr("Email"), Column::Kind::Flexible, 190,
            [](const auto& row, const Apps&) { return textCell(labelIn(row).email, Cell::Look::Muted); }};
}

Column createdColumn(const QString& title)
{
    return {"created", title, Column::Kind::Date, 104, [](const auto& row, const Apps&) {
                return dayCell(std::visit([](const auto& typed) { return typed.created; }, row));
            }};
}

Column appColumn()
{
    return {"app", Text::tr("App"), Column::Kind::Fixed, 76, appCell, true, false};
}

Column userColumn()
{
    return {"user", Text::tr("User"), Column::Kind::Flexible, 150,
            [](const auto& row, const Apps&) { return textCell(summaryIn(row).userId, Cell::Look::Code); }};
}

Column tierColumn()
{
    return {"tier", Text::tr("Tier"), Column::Kind::Fixed, 84, tierCell, true, false};
}

Column productColumn()
{
    const auto cell = [](const auto& row, const Apps&) { return textCell(summaryIn(row).product); };
    return {"product", Text::tr("Plan"), Column::Kind::Flexible, 130, cell, false, true};
}

Column accessColumn()
{
    return {"state", Text::tr("Access"), Column::Kind::Fixed, 78, [](const auto& row, const Apps&) {
                if (const auto* customer = std::get_if<store::CustomerRow>(&row);
                    customer && customer->isDisputed)
                    return badgeCell(badgeOf(PaymentStatus::Disputed));
                const std::optional<State> state = summaryIn(row).state;
                return state ? badgeCell(badgeOf(*state)) : Cell();
            }};
}

Column planPriceColumn()
{
    return {"amount", Text::tr("Plan price"), Column::Kind::Money, 90, planPriceCell};
}

Column intervalColumn()
{
    return {"interval", Text::tr("Interval"), Column::Kind::Fixed, 76,
            [](const auto& row, const Apps&) { return textCell(intervalText(summaryIn(row))); }};
}

Column periodEndColumn()
{
    return {"period_end", Text::tr("Period ends"), Column::Kind::Date, 104,
            [](const auto& row, const Apps&) { return dayCell(summaryIn(row).periodEnd); }};
}

} // namespace billhook::ui
