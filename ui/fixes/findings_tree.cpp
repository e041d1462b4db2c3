#include "ui/fixes/findings_tree.h"

#include "billing/words/finding_words.h"
#include "billing/words/words.h"
#include "ui/theme/colors.h"
#include "ui/widgets/controls.h"

#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace billhook::ui {
namespace {

enum FindingColumn { Who, Ours, Theirs, Remedy };

constexpr qsizetype mostOfAKind = FindingsSurvey::mostShownOfAKind;
constexpr int keyRole = Qt::UserRole;

/// Paints by the theme's colours of the moment.
class FindingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const bool isHeading = !index.parent().isValid();
        const QRect whole = option.rect;
        if (option.state & QStyle::State_Selected)
            painter->fillRect(whole, color(option.widget->hasFocus() ? Token::AccentSoft : Token::Selection));
        else if (isHeading)
            painter->fillRect(whole, color(Token::Panel));
        painter->fillRect(QRect(whole.left(), whole.bottom(), whole.width(), 1), color(Token::Line));

        QFont font = option.font;
        font.setWeight(isHeading && index.column() == Who ? QFont::DemiBold : QFont::Normal);
        const Token ink = isHeading && index.column() != Who ? Token::Muted : Token::Text;
        const QRect area = whole.adjusted(8, 0, -8, -1);
        painter->setFont(font);
        painter->setPen(color(index.column() == Remedy ? Token::Accent : ink));
        const Qt::Alignment side = index.column() == Remedy ? Qt::AlignRight : Qt::AlignLeft;
        painter->drawText(area, static_cast<int>(side | Qt::AlignVCenter),
                          painter->fontMetrics().elidedText(index.data().toString().left(300).simplified(),
                                                            Qt::ElideRight, area.width()));
    }

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override { return {60, 32}; }
};

} // namespace

FindingsTree::FindingsTree()
{
    setObjectName("findingsTree");
    setAccessibleName(tr("Findings"));
    setHeaderLabels({tr("Who"), tr("Billhook's value"), tr("The other value"), tr("Fix")});
    setHeaderHidden(true);
    setIndentation(0);
    setUniformRowHeights(true);
    setExpandsOnDoubleClick(false);
    setSelectionMode(ExtendedSelection);
    setItemDelegate(new FindingDelegate(this));
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::Stretch);
    header()->setSectionResizeMode(Who, QHeaderView::Fixed);
    header()->setSectionResizeMode(Remedy, QHeaderView::Fixed);
    header()->resizeSection(Remedy, fontMetrics().horizontalAdvance(tr("Fix all…")) + 32);

    connect(this, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        const Finding finding = item && item->parent() ? findingsOf(item).value(0) : Finding();
        if (const QString id = finding.customerId.isEmpty() ? finding.objects.value(0) : finding.customerId;
            !id.isEmpty())
            emit chosen(id);
    });
    connect(this, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem*, int column) {
        if (column != Remedy)
            emit fixWanted();
    });
    connect(this, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem*, int column) {
        if (column == Remedy)
            emit fixWanted();
    });
}

void FindingsTree::present(const FindingsSurvey& survey, bool canFix)
{
    const QList<Finding>& findings = survey.findings;
    if (std::tie(findings, survey.names, canFix) == std::tie(m_findings, m_names, m_canFix))
        return;

    QSet<QString> selected;
    QSet<QString> folded;
    const QString current = currentItem() ? currentItem()->data(Who, keyRole).toString() : QString();
    for (QTreeWidgetItemIterator item(this); *item; ++item) {
        if ((*item)->isSelected())
            selected << (*item)->data(Who, keyRole).toString();
        if (!(*item)->isExpanded())
            folded << (*item)->data(Who, keyRole).toString();
    }

    const int place = verticalScrollBar()->value();
    const QSignalBlocker notTheUsersDoing(this);
    std::tie(m_findings, m_names, m_canFix) = std::tie(findings, survey.names, canFix);
    clear();
    for (auto from = findings.cbegin(); from != findings.cend();) {
        const auto to =
            std::find_if(from, findings.cend(), [&](const Finding& f) { return f.kind != from->kind; });
        addGroup({&*from, static_cast<size_t>(to - from)});
        from = to;
    }
    for (QTreeWidgetItemIterator item(this); *item; ++item) {
        const QString key = (*item)->data(Who, keyRole).toString();
        (*item)->setExpanded(!folded.contains(key));
        (*item)->setSelected(selected.contains(key));
        if (key == current)
            setCurrentItem(*item, Who, QItemSelectionModel::NoUpdate);
    }
    doItemsLayout();
    verticalScrollBar()->setValue(place);
}

void FindingsTree::addGroup(std::span<const Finding> findings)
{
    const FindingKind kind = findings.front().kind;
    const auto [ours, theirs] = sidesOf(kind);
    const QString count = QLocale().toString(std::ssize(findings));
    auto* group = new QTreeWidgetItem(
        this, {titleOf(kind) + " · " + count, ours, theirs, m_canFix ? tr("Fix all…") : QString()});
    QFont heading = font();
    heading.setWeight(QFont::DemiBold);
    setColumnWidth(Who, std::max({columnWidth(Who),
                                  QFontMetrics(heading).horizontalAdvance(group->text(Who)) + 24, 220}));
    group->setData(Who, keyRole, nameOf(kind));
    group->setToolTip(Who, plainTip(titleOf(kind) + '\n' + meaningOf(kind)));

    for (const Finding& finding :
         findings.first(std::min(std::ssize(findings), std::ptrdiff_t(mostOfAKind)))) {
        QString who = m_names.value(finding.customerId, finding.customerId);
        if (who.isEmpty())
            who = finding.userId.isEmpty() ? finding.objects.value(0) : tr("user %1").arg(finding.userId);
        auto* item = new QTreeWidgetItem(group, {who, sideText(finding, &Difference::ours),
                                                 sideText(finding, &Difference::theirs),
                                                 m_canFix ? tr("Fix…") : QString()});
        item->setData(Who, keyRole, findingId(finding));
        for (const int column : {Who, Ours, Theirs})
            item->setToolTip(column, plainTip(item->text(column)));
    }
    if (std::ssize(findings) > mostOfAKind)
        (new QTreeWidgetItem(group, {tr("And %1 more.").arg(std::ssize(findings) - mostOfAKind)}))
            ->setFlags(Qt::NoItemFlags);
}

QList<Finding> FindingsTree::findingsOf(const QTreeWidgetItem* item) const
{
    const QTreeWidgetItem* group = item->parent() ? item->parent() : item;
    const auto kind = named<FindingKind>(group->data(Who, keyRole).toString());
    const auto first = std::ranges::find(m_findings, kind, &Finding::kind);
    const qsizetype from = first - m_findings.begin();
    return item->parent() ? m_findings.mid(from + group->indexOfChild(const_cast<QTreeWidgetItem*>(item)), 1)
                          : m_findings.mid(from, std::ranges::count(m_findings, kind, &Finding::kind));
}

QList<Finding> FindingsTree::selection() const
{
    QList<Finding> findings;
    for (const QTreeWidgetItem* item : selectedItems()) {
        if (!item->parent() || !item->parent()->isSelected())
            findings << findingsOf(item);
    }
    return findings;
}

void FindingsTree::selectKind(FindingKind kind)
{
    for (int i = 0; i < topLevelItemCount(); ++i) {
        if (QTreeWidgetItem* group = topLevelItem(i); group->data(Who, keyRole) == nameOf(kind)) {
            setCurrentItem(group);
            scrollToItem(group, PositionAtTop);
            setFocus();
        }
    }
}

} // namespace billhook::ui
