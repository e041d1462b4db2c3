#include "ui/apps/users_table_card.h"

#include "fixes/reconcile/table_link.h"
#include "store/app_rows.h"
#include "ui/dialogs/confirm.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/fixes/fix_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/wrapping_row.h"

#include <QLineEdit>

namespace billhook::ui {
namespace {

QString linkText(const UsersTable& table)
{
    return QStringList{placeText(table), Text::tr("Columns: %1").arg(columnsText(table.columns)),
                       table.isCsv() ? Text::tr("The file is read again each time you reconcile.")
                                     : writingText(table.writing) + '.'}
        .join('\n');
}

} // namespace

UsersTableCard::UsersTableCard(CardColumn& cards, Session& session)
    : QObject(&cards),
      m_session(session),
      m_state(paragraph({}, "")),
      m_fields(new QWidget),
      m_source(textField("usersSource", tr("Where"),
                         tr("postgresql://user@host:5432/database, or an SQLite or CSV file"))),
      m_table(textField("usersTable", tr("Table"), "users")),
      m_password(textField("usersPassword", tr("Password"), tr("Kept in the system keychain"))),
      m_columns(textField("usersColumns", tr("Columns"),
                          tr("Only those with unusual names, as in tier=level, id=uid"))),
      m_result(new Banner("usersResult")),
      m_link(pushButton(tr("Link"), "linkUsers")),
      m_writing(pushButton(tr("Allow or stop writing…"), "usersWriting")),
      m_unlink(pushButton(tr("Unlink…"), "unlinkUsers"))
{
    m_state->setObjectName("usersState");
    m_password->setEchoMode(QLineEdit::Password);
    QPushButton* browse = pushButton(tr("Choose a file…"), "chooseUsersFile");
    auto* source = new QHBoxLayout;
    source->addWidget(m_source);
    source->addWidget(browse);
    QFormLayout* form = formLayout(m_fields);
    form->addRow(m_source->accessibleName(), source);
    for (QLineEdit* field : {m_table, m_password, m_columns})
        form->addRow(field->accessibleName(), field);
    for (const QLineEdit* field : {m_source, m_table, m_password, m_columns})
        connect(field, &QLineEdit::returnPressed, m_link, &QPushButton::click);

    QVBoxLayout* card = cards.addCard(
        tr("The app's own users table"),
        tr("Reconciling compares it with what each user pays for. It also says whose a customer is."));
    card->addWidget(m_state);
    card->addWidget(m_fields);
    card->addWidget(m_result);
    card->addLayout(rowOf({m_link, m_writing, m_unlink}));
    m_card = card->parentWidget();
    m_card->hide();
    m_card->setEnabled(!session.isReadOnly());

    connect(browse, &QPushButton::clicked, this,
            [this] { chooseUsersFile(m_card, [this](const QString& path) { m_source->setText(path); }); });
    connect(m_link, &QPushButton::clicked, this, &UsersTableCard::link);
    connect(m_writing, &QPushButton::clicked, this, [this] {
        offerFixes(m_card, m_session, {FixRequest{"set-writing", m_appId}});
    });
    connect(m_unlink, &QPushButton::clicked, this, [this] {
        confirm(m_card,
                tr("The table is no longer compared or written to. A customer that only the table ties to a "
                   "user is then not linked to one."),
                tr("Unlink"), [this] { unlink(); });
    });
}

UsersTableCard::~UsersTableCard()
{
    m_task->cancelled = true;
}

void UsersTableCard::show(const QString& appId)
{
    if (std::exchange(m_appId, appId) != appId) {
        for (QLineEdit* field : {m_source, m_table, m_password, m_columns})
            field->clear();
        m_result->setNotice({});
    }
    m_card->setVisible(!appId.isEmpty());
    m_asking.replaceWith(m_session.engine().reader().run(
                             [appId](store::Database& db) { return store::usersTableOf(db, appId); }),
                         std::bind_front(&UsersTableCard::present, this), [this](const QString& cause) {
                             report({Tone::Bad, cause});
                         });
}

void UsersTableCard::present(const std::optional<UsersTable>& table)
{
    m_state->setText(table ? linkText(*table) : QString());
    m_state->setVisible(table.has_value());
    m_fields->setVisible(!table);
    m_link->setVisible(!table);
    m_writing->setVisible(table && !table->isCsv());
    m_unlink->setVisible(table.has_value());
}

void UsersTableCard::link()
{
    TableLinkRequest request{m_appId, m_source->text(), m_table->text(), {}, m_password->text()};
    for (const QString& pair : m_columns->text().split(',', Qt::SkipEmptyParts))
        request.byHand[pair.section('=', 0, 0).trimmed()] = pair.section('=', 1).trimmed();
    const auto work = [request](JobContext& context) { return linkUsersTable(context, request).firstCheck; };
    const auto linked = [this](const Reconciliation& check) {
        m_password->clear();
        report({check.isComplete() ? Tone::Good : Tone::Warning,
                tr("The link is read-only. It has %Ln finding(s).", nullptr,
                   static_cast<int>(check.findings.size())),
                check.problems.mid(0, 3)});
    };
    m_link->setEnabled(false);
    m_result->setNotice({Tone::Neutral, tr("Reading the table…")});
    whenDone(m_session.runJob(m_task, work), this, linked, [this](const QString& cause) {
        report({Tone::Bad, tr("It was not linked"), {cause}});
    });
}

void UsersTableCard::unlink()
{
    const auto work = [appId = m_appId](JobContext& context) {
        unlinkUsersTable(context, appId);
        return Notice();
    };
    whenDone(m_session.runJob(std::make_shared<TaskProgress>(), work), this,
             std::bind_front(&UsersTableCard::report, this), [this](const QString& cause) {
                 report({Tone::Bad, cause});
             });
}

void UsersTableCard::report(const Notice& notice)
{
    m_link->setEnabled(true);
    m_result->setNotice(notice);
}

} // namespace billhook::ui
