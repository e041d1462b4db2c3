#include "ui/fixes/preview_html.h"

#include "fixes/batches/batch.h"
#include "ui/details/sheet_html.h"

namespace billhook::ui {
namespace {

constexpr qsizetype mostPreviewsShown = 100;

Html changesHtml(const QList<Change>& changes)
{
    const auto valueHtml = [](const QString& value) {
        return Html::text(value.isEmpty() ? QString(u'–') : value);
    };
    Html rows;
    for (const Change& change : changes)
        rows += Html::tag("<tr><td class=muted width=24% style='padding:3px 8px 3px 0'>%1</td>"
                          "<td width=34% style='padding:3px 0'>%2</td>"
                          "<td class=muted width=6% align=center style='padding:3px 0'>→</td>"
                          "<td width=36% style='padding:3px 0; font-weight:600'>%3</td></tr>",
                          Html::text(change.what), valueHtml(change.before), valueHtml(change.after));
    return changes.isEmpty()
               ? Html()
               : Html::tag("<table width=100% cellspacing=0 style='margin-top:6px'>%1</table>", rows);
}

Html amountsHtml(const QList<Amount>& amounts, QString (*textOf)(const Amount&) = amountText)
{
    Html html;
    for (const Amount& amount : amounts)
        html += Html::tag("<div style='margin-top:8px; font-weight:600'>%1&nbsp; %2.</div>",
                          dotHtml(amount.at ? Tone::Info : Tone::Warning), Html::text(textOf(amount)));
    return html;
}

Html notesHtml(const QStringList& notes)
{
    Html html;
    for (const QString& note : notes)
        html += Html::tag("<div class=muted style='margin-top:5px'>%1</div>", Html::text(note));
    return html;
}

Html briefHtml(const Preview& preview)
{
    if (!preview.problem.isEmpty())
        return Html::tag(
            "<div style='margin-top:12px'>%1&nbsp; %2</div>", dotHtml(Tone::Bad),
            Html::text(Text::tr("%1 is left out: %2")
                           .arg(whoseAndId(preview.whose, preview.request.id), preview.problem)));
    const QString whose = preview.whose.isEmpty() ? QString() : preview.whose + ": ";
    Html html =
        Html::tag("<div style='margin-top:12px'>%1</div>", Html::text(whose + preview.effect.headline));
    html += changesHtml(preview.effect.changes);
    html += amountsHtml(preview.effect.amounts);
    return html += notesHtml(preview.effect.notes);
}

Html previewHeading(const QString& text)
{
    return Html::tag("<div style='font-weight:600'>%1</div>", Html::text(text));
}

Html effectHtml(const Effect& effect)
{
    return Html::tag("%1%2%3%4", previewHeading(effect.headline), changesHtml(effect.changes),
                     amountsHtml(effect.amounts), notesHtml(effect.notes));
}

Html exclusionHtml(Exclusion exclusion, const QStringList& names)
{
    const QString heading = Text::tr("Left out: %L1 · %2").arg(names.size()).arg(exclusionText(exclusion));
    QStringList lines{names.mid(0, mostPreviewsShown).join(", ")};
    if (names.size() > mostPreviewsShown)
        lines << Text::tr("And %1 more.").arg(names.size() - mostPreviewsShown);
    return Html::tag("<div style='margin-top:12px'>%1&nbsp; %2</div>%3", dotHtml(Tone::Warning),
                     Html::text(heading), notesHtml(lines));
}

} // namespace

Html previewHtml(const MigrationPlan& plan)
{
    QMap<Exclusion, QStringList> leftOut;
    for (const Migrant& migrant : plan.leftOut)
        leftOut[*migrant.exclusion] << (migrant.whose.isEmpty() ? migrant.subscriptionId : migrant.whose);
    Html html = effectHtml(plan.effect);
    for (auto names = leftOut.cbegin(); names != leftOut.cend(); ++names)
        html += exclusionHtml(names.key(), *names);
    return html;
}

Html previewHtml(const QList<Preview>& previews)
{
    if (previews.size() == 1 && previews.first().problem.isEmpty())
        return effectHtml(previews.first().effect);

    // Those that are left out come first, so that they are not missed.
    QList<Preview> sorted = previews;
    const auto ready = std::stable_partition(sorted.begin(), sorted.end(),
                                             [](const Preview& p) { return !p.problem.isEmpty(); });
    Html html =
        previewHeading(Text::tr("%1 of %2 can be done").arg(sorted.end() - ready).arg(previews.size()));
    html += amountsHtml(totalsOf(previews), totalText);
    html += notesHtml(notesOnTotals(previews));
    for (const Preview& preview : sorted.mid(0, mostPreviewsShown))
        html += briefHtml(preview);
    if (sorted.size() > mostPreviewsShown)
        html += notesHtml({Text::tr("And %1 more.").arg(sorted.size() - mostPreviewsShown)});
    return html;
}

} // namespace billhook::ui
