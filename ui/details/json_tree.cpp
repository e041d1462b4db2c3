#include "ui/details/json_tree.h"

#include "billing/versions/json_path.h"
#include "ui/theme/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/rich_text.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QHeaderView>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLineEdit>
#include <QTreeWidget>

namespace billhook::ui {
namespace {

// More would hold up the window.
constexpr qsizetype mostJsonNodes = 5000;
constexpr int pathRole = Qt::UserRole;
constexpr int valueRole = Qt::UserRole + 1;

QString briefOf(const QJsonValue& value)
{
    if (value.isArray())
        return QString("[%1]").arg(value.toArray().size());
    if (!value.isObject())
        return jsonText(value).left(300);
    return value.toObject().isEmpty() ? "{}" : "{…} " + value[u"object"].toString().left(40);
}

/// An event opens on its object, which is what people come for.
bool isOpenAtFirst(const QTreeWidgetItem* item)
{
    return QStringList{"data", "data.object", "data.previous_attributes"}.contains(
        item->data(0, pathRole).toString());
}

} // namespace

JsonTree::JsonTree() : m_search(new QLineEdit), m_note(plainLabel({}, "muted")), m_tree(new QTreeWidget)
{
    m_search->setObjectName("jsonSearch");
    m_search->setPlaceholderText(tr("Find a key or value"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_note->setObjectName("jsonNote");
    m_tree->setObjectName("jsonTree");
    m_tree->setAccessibleName(tr("JSON"));
    m_tree->setHeaderHidden(true);
    m_tree->setIndentation(14);
    m_tree->setUniformRowHeights(true);
    m_tree->setMinimumHeight(260);
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_tree->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    QFont font = codeFont();
    font.setPixelSize(12);
    m_tree->setFont(font);

    QPushButton* copy = pushButton(tr("Copy JSON"), "copyJson");
    auto* top = new QHBoxLayout;
    top->addWidget(m_search);
    top->addWidget(copy);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addWidget(m_note);
    layout->addWidget(m_tree);

    addCopying();
    connect(m_search, &QLineEdit::textChanged, this, &JsonTree::search);
    connect(copy, &QPushButton::clicked, this,
            [this] { QApplication::clipboard()->setText(QJsonDocument(m_json).toJson()); });
    connect(m_tree, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (const QString text = item->data(0, valueRole).toJsonValue().toString(); isLinkableId(text))
            emit idActivated(text);
    });
}

void JsonTree::addCopying()
{
    const auto add = [this](const QString& title, int role) {
        auto* action = new QAction(title, m_tree);
        action->setShortcutContext(Qt::WidgetShortcut);
        m_tree->addAction(action);
        connect(action, &QAction::triggered, this, [this, role] {
            if (const QTreeWidgetItem* item = m_tree->currentItem()) {
                const QJsonValue value = QJsonValue::fromVariant(item->data(0, role));
                QApplication::clipboard()->setText(value.toString(jsonText(value)));
            }
        });
        return action;
    };
    add(tr("Copy value"), valueRole)->setShortcut(QKeySequence::Copy);
    add(tr("Copy path"), pathRole);
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void JsonTree::setJson(const QJsonObject& json)
{
    if (std::exchange(m_json, json) == json)
        return;
    m_tree->clear();
    m_nodes = 0;
    addChildren(m_tree->invisibleRootItem(), json, {});
    search();
}

void JsonTree::addChildren(QTreeWidgetItem* parent, const QJsonValue& value, const QString& path)
{
    const auto add = [&](const QString& key, const QString& innerPath, const QJsonValue& inner) {
        if (++m_nodes > mostJsonNodes)
            return;
        auto* item = new QTreeWidgetItem(parent, {key.left(300) + ": " + briefOf(inner)});
        item->setData(0, pathRole, innerPath);
        item->setData(0, valueRole, inner);
        item->setToolTip(0, plainTip(innerPath));
        addChildren(item, inner, innerPath);
    };
    const QJsonObject object = value.toObject();
    for (auto field = object.begin(); field != object.end(); ++field)
        add(field.key(), path.isEmpty() ? field.key() : path + '.' + field.key(), *field);
    const QJsonArray array = value.toArray();
    for (qsizetype i = 0; i < array.size(); ++i)
        add(QString::number(i), path + '[' + QString::number(i) + ']', array[i]);
}

void JsonTree::search()
{
    const QString text = m_search->text().trimmed();
    int matches = 0;
    for (int i = 0; i < m_tree->topLevelItemCount(); ++i)
        filter(m_tree->topLevelItem(i), text, text.isEmpty(), matches);

    QStringList notes{text.isEmpty() ? QString() : tr("%Ln match(es).", nullptr, matches)};
    if (m_nodes > mostJsonNodes)
        notes << tr("It is too large to show whole. Copy JSON has it all.");
    m_note->setText(notes.join(' ').trimmed());
    m_note->setVisible(!m_note->text().isEmpty());
}

/// Shows what matches, the way to it, and what is inside it. Returns whether anything here matches.
bool JsonTree::filter(QTreeWidgetItem* item, const QString& text, bool isInsideMatch, int& matches)
{
    const bool isMatch = !text.isEmpty() && item->text(0).contains(text, Qt::CaseInsensitive);
    bool holdsMatch = false;
    for (int i = 0; i < item->childCount(); ++i)
        holdsMatch |= filter(item->child(i), text, isInsideMatch || isMatch, matches);
    matches += isMatch ? 1 : 0;
    QFont font = m_tree->font();
    font.setBold(true);
    item->setData(0, Qt::FontRole, isMatch ? QVariant(font) : QVariant());
    item->setHidden(!isMatch && !holdsMatch && !isInsideMatch);
    item->setExpanded(text.isEmpty() ? isOpenAtFirst(item) : holdsMatch);
    return isMatch || holdsMatch;
}

} // namespace billhook::ui
