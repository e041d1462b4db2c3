#include "ui/fixes/findings_tree.h"

#include "billing/words/finding_words.h"
#include "billing/words/words.h"
#include "fixes/actions/remedies.h"
#include "ui/fixes/finding_delegate.h"
#include "ui/widgets/controls.h"

#include <QHeaderView>
#include <QMouseEvent>
#include <QScrollBar>

namespace billhook::ui {
namespace {

constexpr int whoColumn = FindingDelegate::Who;
constexpr int remedyColumn = FindingDelegate::Remedy;

QString rowKeyOf(const QTreeWidgetItem* item)
{
    return item ? item->data(whoColumn, Qt::UserRole).toString() : QString();
}

QString topicText(FindingKind topic)
{
    return topic == FindingKind::MissingLocally ? Text::tr("Missed webhooks") : titleOf(topic);
}

/// One side of all that a customer has of one topic.
QString jointSide(const CustomerFindings& customer, QString FindingLine::*side)
{
    QStringList parts;
    for (const FindingLine& line : customer.lines) {
        if (topicOf(line.finding.kind) == topicOf(customer.findings.first().kind))
            parts << line.*side;
    }
    parts.removeDuplicates();
    if (parts.size() > 1)
        parts.removeAll(Text::tr("Nothing"));
    return parts.join(" · ");
}

void addRemark(QTreeWidgetItem* parent, const QString& text)
{
    auto* remark = new QTreeWidgetItem(parent, {text});
    remark->setFlags(Qt::NoItemFlags);
    remark->setFirstColumnSpanned(true);
}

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
    header()->setSectionResizeMode(whoColumn, QHeaderView::Fixed);
    header()->setSectionResizeMode(remedyColumn, QHeaderView::Fixed);
    header()->resizeSection(remedyColumn, fontMetrics().horizontalAdvance(tr("Fix all…")) + 32);

    connect(this, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        const Finding finding = item && item->parent() ? m_findingsOf.value(item).value(0) : Finding();
        if (const QString id = finding.customerId.isEmpty() ? finding.objects.value(0) : finding.customerId;
            !id.isEmpty())
            emit chosen(id);
    });
    connect(this, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem*, int column) {
        if (column != remedyColumn)
            emit fixWanted();
    });
    connect(this, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem*, int column) {
        if (column == remedyColumn)
            emit fixWanted();
    });
}

void FindingsTree::present(const QList<FindingGroup>& groups, bool canFix)
{
    if (std::tie(groups, canFix) == std::tie(m_groups, m_canFix))
        return;

    QSet<QString> selected;
    QHash<QString, bool> unfolded;
    const QString current = rowKeyOf(currentItem());
    for (QTreeWidgetItemIterator item(this, QTreeWidgetItemIterator::Selectable); *item; ++item) {
        if ((*item)->isSelected())
            selected << rowKeyOf(*item);
        if ((*item)->childCount() > 0)
            unfolded[rowKeyOf(*item)] = (*item)->isExpanded();
    }

    const int place = verticalScrollBar()->value();
    const QSignalBlocker notTheUsersDoing(this);
    std::tie(m_groups, m_canFix) = std::tie(groups, canFix);
    m_findingsOf.clear();
    clear();
    for (const FindingGroup& group : groups)
        addGroup(group);
    for (QTreeWidgetItemIterator item(this, QTreeWidgetItemIterator::Selectable); *item; ++item) {
        const QString key = rowKeyOf(*item);
        (*item)->setExpanded(unfolded.value(key, (*item)->isExpanded()));
        (*item)->setSelected(selected.contains(key));
        if (key == current)
            setCurrentItem(*item, whoColumn, QItemSelectionModel::NoUpdate);
    }
    doItemsLayout();
    verticalScrollBar()->setValue(place);
}

QTreeWidgetItem* FindingsTree::addRow(QTreeWidgetItem* parent, const QString& key, const QStringList& texts,
                                      const QList<Finding>& findings)
{
    auto* item = new QTreeWidgetItem(parent, texts);
    item->setData(whoColumn, Qt::UserRole, key);
    for (int column = 0; column < texts.size(); ++column)
        item->setToolTip(column, plainTip(texts[column]));
    if (m_canFix)
        item->setText(remedyColumn, item->parent() ? tr("Fix…") : tr("Fix all…"));
    m_findingsOf[item] = findings;
    return item;
}

void FindingsTree::addGroup(const FindingGroup& group)
{
    const auto [ours, theirs] = sidesOf(group.topic);
    const QString title = topicText(group.topic) + " · " + QLocale().toString(group.findings.size());
    QTreeWidgetItem* heading =
        addRow(invisibleRootItem(), nameOf(group.topic), {title, ours, theirs}, group.findings);
    heading->setToolTip(whoColumn, plainTip(meaningOf(group.findings.first().kind)));
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    setColumnWidth(whoColumn,
                   std::max({columnWidth(whoColumn), QFontMetrics(bold).horizontalAdvance(title) + 24, 220}));

    for (const CustomerFindings& customer : group.customers)
        addCustomer(heading, customer);
    if (group.notListed > 0)
        addRemark(heading, tr("And %1 more.").arg(group.notListed));
    if (group.listedEarlier > 0)
        addRemark(heading, tr("%Ln customer(s) listed above also had this.", nullptr,
                              static_cast<int>(group.listedEarlier)));
    heading->setExpanded(true);
}

void FindingsTree::addCustomer(QTreeWidgetItem* heading, const CustomerFindings& customer)
{
    QTreeWidgetItem* row = addRow(
        heading, "who:" + customer.key,
        {customer.name, jointSide(customer, &FindingLine::ours), jointSide(customer, &FindingLine::theirs)},
        customer.findings);
    if (customer.findings.size() == 1)
        return;
    for (const auto& [finding, ours, theirs] : customer.lines) {
        const QString what = finding.objectKind ? kindText(*finding.objectKind) : titleOf(finding.kind);
        addRow(row, findingId(finding), {what, ours, theirs}, {finding});
    }
    if (const qsizetype more = customer.findings.size() - customer.lines.size(); more > 0)
        addRemark(row, tr("And %1 more.").arg(more));
    // A finding that needs another fix must not stay hidden.
    const QString firstRemedy = remedyFor(customer.findings.first()).action;
    row->setExpanded(std::ranges::any_of(customer.lines, [&](const FindingLine& line) {
        return remedyFor(line.finding).action != firstRemedy;
    }));
}

void FindingsTree::mousePressEvent(QMouseEvent* event)
{
    QTreeWidgetItem* item = itemAt(event->position().toPoint());
    if (item && item->parent() && item->childCount() > 0
        && event->position().x() < FindingDelegate::arrowWidth)
        item->setExpanded(!item->isExpanded());
    else
        QTreeWidget::mousePressEvent(event);
}

QList<Finding> FindingsTree::selection() const
{
    const QList<QTreeWidgetItem*> items = selectedItems();
    if (items.size() == 1)
        return m_findingsOf.value(items.first());
    // A heading, a customer and a line can stand for the same finding.
    QList<Finding> findings;
    QSet<QString> seen;
    for (const QTreeWidgetItem* item : items) {
        for (const Finding& finding : m_findingsOf.value(item)) {
            if (const QString id = findingId(finding); !seen.contains(id)) {
                seen << id;
                findings << finding;
            }
        }
    }
    return findings;
}

void FindingsTree::selectKind(FindingKind kind)
{
    for (int i = 0; i < topLevelItemCount(); ++i) {
        if (QTreeWidgetItem* heading = topLevelItem(i); rowKeyOf(heading) == nameOf(topicOf(kind))) {
            setCurrentItem(heading);
            scrollToItem(heading, PositionAtTop);
            setFocus();
        }
    }
}

} // namespace billhook::ui
