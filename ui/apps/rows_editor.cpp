#include "ui/apps/rows_editor.h"

#include "base/error.h"
#include "ui/theme/icons.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"

#include <QCompleter>
#include <QLineEdit>

namespace billhook::ui {
namespace {

constexpr int rowButtonWidth = 26;

QString fieldText(const QJsonValue& value)
{
    return value.isArray() ? value.toVariant().toStringList().join(", ") : value.toVariant().toString();
}

QJsonValue fieldValue(const RowsEditor::Field& field, const QString& text, qsizetype row)
{
    if (field.type != RowsEditor::Field::Number)
        return field.type == RowsEditor::Field::List ? QJsonValue(listedIn(text)) : text;
    bool isNumber = false;
    const qint64 number = text.toLongLong(&isNumber);
    if (!isNumber)
        throw Error(Text::tr("%1 must be a whole number.")
                        .arg(Text::tr("%1 in row %2").arg(field.title).arg(row + 1)));
    return number;
}

} // namespace

QJsonArray listedIn(const QString& text)
{
    QJsonArray list;
    for (const QString& part : text.split(',')) {
        if (!part.trimmed().isEmpty())
            list << part.trimmed();
    }
    return list;
}

QToolButton* rowButton(const QString& icon, const QString& text, const QString& name)
{
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(themedIcon(icon));
    button->setToolTip(text);
    button->setAccessibleName(text);
    button->setFixedWidth(rowButtonWidth);
    return button;
}

RowsEditor::RowsEditor(const QString& name, const QList<Field>& fields, const QString& addText)
    : m_add(pushButton(addText, name + "-add")), m_titles(new QHBoxLayout), m_lines(new QVBoxLayout)
{
    setObjectName(name);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(6);
    column->addLayout(m_titles);
    column->addLayout(m_lines);
    column->addLayout(rowOf({m_add}));
    connect(m_add, &QPushButton::clicked, this,
            [this] { rearrange([this] { m_rows << Row{m_nextKey++}; }, m_rows.size()); });
    setFields(fields);
}

void RowsEditor::setFields(const QList<Field>& fields)
{
    const bool hasSameKeys = std::ranges::equal(fields, m_fields, {}, &Field::key, &Field::key);
    for (Row& row : m_rows) {
        for (const Field& old : std::as_const(m_fields)) {
            if (std::ranges::count(fields, old.key, &Field::key) == 0)
                row.given.remove(old.key);
        }
    }
    m_fields = fields;
    while (const std::unique_ptr<QLayoutItem> old{m_titles->takeAt(0)})
        delete old->widget();
    for (const Field& field : fields) {
        auto* title = new ElidedLabel("muted");
        title->setLine(field.title);
        title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_titles->addWidget(title, field.stretch);
    }
    m_titles->addSpacing(2 * (rowButtonWidth + 6));
    if (!hasSameKeys)
        rebuild();
}

void RowsEditor::setRows(const QJsonArray& rows)
{
    m_rows.clear();
    m_nextKey = 0;
    for (const QJsonValue given : rows) {
        Row& row = m_rows.emplace_back(Row{m_nextKey++, given.toObject()});
        for (const Field& field : std::as_const(m_fields))
            row.texts[field.key] = fieldText(given[field.key]);
    }
    rebuild();
}

QList<std::pair<int, QJsonObject>> RowsEditor::keyedRows() const
{
    QList<std::pair<int, QJsonObject>> rows;
    for (qsizetype r = 0; r < m_rows.size(); ++r) {
        QJsonObject json = m_rows[r].given;
        for (const Field& field : m_fields) {
            if (const QString text = m_rows[r].texts[field.key].trimmed(); text.isEmpty())
                json.remove(field.key);
            else
                json[field.key] = fieldValue(field, text, r);
        }
        if (!json.isEmpty())
            rows.emplace_back(m_rows[r].key, json);
    }
    return rows;
}

QJsonArray RowsEditor::rows() const
{
    QJsonArray rows;
    for (const auto& keyed : keyedRows())
        rows << keyed.second;
    return rows;
}

void RowsEditor::setNotes(std::function<QString(const QJsonObject&)> noteFor)
{
    m_noteFor = std::move(noteFor);
    showNotes();
}

void RowsEditor::showNotes()
{
    for (const Row& row : std::as_const(m_rows)) {
        QJsonObject typed = row.given;
        for (const Field& field : std::as_const(m_fields)) {
            if (const QString text = row.texts[field.key].trimmed(); text.isEmpty())
                typed.remove(field.key);
            else if (field.type == Field::Text)
                typed[field.key] = text;
        }
        row.note->setText(m_noteFor ? m_noteFor(typed) : QString());
        row.note->setVisible(!row.note->text().isEmpty());
    }
}

void RowsEditor::rearrange(const std::function<void()>& change, qsizetype focusRow)
{
    change();
    rebuild();
    const QLayoutItem* line = m_lines->itemAt(static_cast<int>(std::min(focusRow, m_rows.size() - 1)));
    line ? line->widget()->findChild<QLineEdit*>()->setFocus() : m_add->setFocus();
    emit edited();
}

void RowsEditor::rebuild()
{
    // Later, because one of their buttons may be what asked for this.
    while (const std::unique_ptr<QLayoutItem> old{m_lines->takeAt(0)}) {
        old->widget()->hide();
        old->widget()->deleteLater();
    }
    QList<QWidget*> tabOrder;
    for (qsizetype index = 0; index < m_rows.size(); ++index) {
        QWidget* line = buildRow(index, tabOrder);
        m_lines->addWidget(line);
        line->show();
    }
    // New widgets join the end of the window's tab order, so they are moved to just before the button.
    QWidget* last = m_add;
    for (QWidget* next : tabOrder + QList<QWidget*>{m_add}) {
        if (next != last)
            setTabOrder(last, next);
        last = next;
    }
    showNotes();
}

QWidget* RowsEditor::buildRow(qsizetype index, QList<QWidget*>& tabOrder)
{
    const QString prefix = objectName() + QString("-%1-").arg(index);
    auto* fields = new QHBoxLayout;
    for (const Field& field : std::as_const(m_fields)) {
        auto* edit = new QLineEdit(m_rows[index].texts.value(field.key));
        edit->setObjectName(prefix + field.key);
        edit->setAccessibleName(tr("%1 in row %2").arg(field.title).arg(index + 1));
        edit->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        edit->setCursorPosition(0);
        if (field.suggestions) {
            edit->setCompleter(new QCompleter(field.suggestions, edit));
            edit->completer()->setFilterMode(Qt::MatchContains);
        }
        connect(edit, &QLineEdit::textChanged, this, [this, index, key = field.key](const QString& text) {
            m_rows[index].texts[key] = text;
            showNotes();
            emit edited();
        });
        fields->addWidget(edit, field.stretch);
        tabOrder << edit;
    }
    QToolButton* up = rowButton("up", tr("Move up"), prefix + "up");
    QToolButton* remove = rowButton("close", tr("Remove"), prefix + "remove");
    up->setEnabled(index > 0);
    connect(up, &QToolButton::clicked, this,
            [this, index] { rearrange([&] { m_rows.swapItemsAt(index, index - 1); }, index - 1); });
    connect(remove, &QToolButton::clicked, this,
            [this, index] { rearrange([&] { m_rows.removeAt(index); }, index); });
    fields->addWidget(up);
    fields->addWidget(remove);
    tabOrder << up << remove;

    m_rows[index].note = plainLabel({}, "muted");
    m_rows[index].note->setObjectName(prefix + "note");
    auto* line = new QWidget;
    auto* column = new QVBoxLayout(line);
    column->setContentsMargins({});
    column->setSpacing(2);
    fields->setSpacing(6);
    column->addLayout(fields);
    column->addWidget(m_rows[index].note);
    return line;
}

} // namespace billhook::ui
