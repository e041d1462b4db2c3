#include "ui/details/sheet_html.h"

namespace billhook::ui {
namespace {

Html linkOrText(const QString& id, const QString& text)
{
    return id.isEmpty() ? Html::text(text) : Html::link(id, text);
}

Html itemHtml(const Item& item)
{
    if (item.isSum)
        return Html::tag("<tr style='font-weight:600'><td style='padding-bottom:12px'>%1</td><td align=right "
                         "style='white-space:pre'>%2</td></tr>",
                         Html::text(item.text), Html::text(item.aside));
    Html body = Html::tag("<div style='white-space:pre-wrap'>%1</div>", Html::withLinks(item.text));
    if (!item.detail.isEmpty())
        body += Html::tag("<div class=small style='margin-top:3px'>%1</div>",
                          linkOrText(item.linkId, item.detail));
    if (!item.code.isEmpty())
        body += Html::tag(
            "<div class=code style='margin-top:3px; white-space:pre-wrap'><span class=muted>%1</span></div>",
            Html::text(item.code));

    // An item with no dot is one side of a pair, such as a line and its amount.
    const Html aside =
        Html::tag(item.dot ? "<span class=small>%1</span>" : "%1", linkOrText(item.asideLinkId, item.aside));
    return Html::tag(
        "<tr>%1<td style='padding-bottom:12px'>%2</td><td align=right style='white-space:pre'>%3</td></tr>",
        item.dot ? Html::tag("<td width=18>%1</td>", dotHtml(*item.dot)) : Html(), body,
        item.aside.isEmpty() ? Html() : Html::tag("  %1", aside));
}

} // namespace

Html dotHtml(Tone tone)
{
    return Html::tag("<span class=tone%1 style='font-size:11px'>●</span>",
                     Html::text(QString::number(static_cast<int>(tone))));
}

Html factsHtml(const QList<Fact>& facts, int labelWidth)
{
    Html rows;
    for (const Fact& fact : facts) {
        if (!fact.text.isEmpty())
            rows += Html::tag(
                "<tr><td class=muted width=%4 style='padding-right:8px'>%1</td>"
                "<td style='padding-bottom:6px; white-space:pre-wrap'>%2%3</td></tr>",
                Html::text(fact.label), linkOrText(fact.linkId, fact.text),
                fact.badge.text.isEmpty()
                    ? Html()
                    : Html::tag("&nbsp;&nbsp; %1 %2", dotHtml(fact.badge.tone), Html::text(fact.badge.text)),
                Html::text(QString::number(labelWidth)));
    }
    return Html::tag("<table width=100% cellspacing=0>%1</table>", rows);
}

Html tabHtml(const Tab& tab)
{
    if (tab.items.isEmpty())
        return Html::tag("<div class=muted>%1</div>", Html::text(tab.whenEmpty));
    Html rows;
    for (const Item& item : tab.items)
        rows += itemHtml(item);
    return Html::tag("<table width=100% cellspacing=0>%1</table><div class=small>%2</div>", rows,
                     Html::text(tab.footnote));
}

} // namespace billhook::ui
