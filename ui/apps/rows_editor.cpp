#include "ui/apps/rows_editor.h"

#include "base/json.h"
#include "ui/theme/icons.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"

#include <QCompleter>
#include <QJsonDocument>
#include <QLineEdit>

namespace billhook::ui {
namespace {

constexpr int rowButtonWidth = 26;

QString fieldText(const QJsonValue& value)
{
    if (value.isObject())
        return value.toObject().isEmpty() ? QString()
                                          : QJsonDocument(value.toObject()).toJson(QJsonDocument::Compact);
    return value.toVariant().toString();
}

QJsonValue fieldValue(const RowsEditor::Field& field, const QString& text, qsizetype row)
{
    bool isNumber = false;
    const qint64 number = text.toLongLong(&isNumber);
    const QString place = Text::tr("%1 in row %2").arg(field.title).arg(row + 1);
    if (field.type == RowsEditor::Field::Number && !isNumber)
        throw Error(Text::tr("%1 must be a whole number.").arg(place));
    if (field.type != RowsEditor::Field::Json)
        return field.type == RowsEditor::Field::Number ? QJsonValue(number) : text;
    try {
        return parseJsonObject(text.toUtf8());
    } catch (const JsonError& error) {
        throw Error(place + ": " + error.message() + '.');
    }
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

} // namespace

RowsEditor::RowsEditor(const QString& name, QList<Field> fields, const QString& addText)
    : m_fields(std::move(fields)), m_add(pushButton(addText, name + "-add")), m_lines(new QVBoxLayout)
{
    setObjectName(name);
    auto* titles = new QHBoxLayout;
    for (const Field& field : m_fields) {
        auto* title = new ElidedLabel("muted");
        title->setLine(field.title);
        title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        titles->addWidget(title, field.stretch);
    }
    titles->addSpacing(2 * (rowButtonWidth + 6));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(6);
    column->addLayout(titles);
    column->addLayout(m_lines);
    column->addLayout(rowOf({m_add}));
    connect(m_add, &QPushButton::clicked, this, [this] {
        rearrange([this] { m_rows << Row{.texts = QStringList(m_fields.size())}; }, m_rows.size());
    });
}

void RowsEditor::setRows(const QJsonArray& rows)
{
    m_rows.clear();
    for (const QJsonValue given : rows) {
        Row& row = m_rows.emplace_back(Row{given.toObject()});
        for (const Field& field : m_fields)
            row.texts << fieldText(given[field.key]);
    }
    rebuild();
}

QJsonArray RowsEditor::rows() const
{
    QJsonArray rows;
    for (qsizetype r = 0; r < m_rows.size(); ++r) {
        QJsonObject json = m_rows[r].given;
        for (qsizetype f = 0; f < m_fields.size(); ++f) {
            if (const QString text = m_rows[r].texts[f].trimmed(); text.isEmpty())
                json.remove(m_fields[f].key);
            else
                json[m_fields[f].key] = fieldValue(m_fields[f], text, r);
        }
        if (!json.isEmpty())
            rows << json;
    }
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
        for (qsizetype f = 0; f < m_fields.size(); ++f) {
            if (const QString text = row.texts[f].trimmed(); text.isEmpty())
                typed.remove(m_fields[f].key);
            else if (m_fields[f].type == Field::Text)
                typed[m_fields[f].key] = text;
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
    for (qsizetype f = 0; f < m_fields.size(); ++f) {
        auto* edit = new QLineEdit(m_rows[index].texts[f]);
        edit->setObjectName(prefix + m_fields[f].key);
        edit->setAccessibleName(tr("%1 in row %2").arg(m_fields[f].title).arg(index + 1));
        edit->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        edit->setCursorPosition(0);
        if (m_fields[f].suggestions) {
            edit->setCompleter(new QCompleter(m_fields[f].suggestions, edit));
            edit->completer()->setFilterMode(Qt::MatchContains);
        }
        connect(edit, &QLineEdit::textChanged, this, [this, index, f](const QString& text) {
            m_rows[index].texts[f] = text;
            showNotes();
            emit edited();
        });
        fields->addWidget(edit, m_fields[f].stretch);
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
