#include "ui/shell/main_window.h"

#include "ui/details/detail_pane.h"
#include "ui/dialogs/confirm.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/manual/manual_window.h"
#include "ui/shell/banners.h"
#include "ui/shell/search_box.h"
#include "ui/shell/shortcuts.h"
#include "ui/shell/sidebar.h"
#include "ui/shell/status_bar.h"

#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QSplitter>
#include <QStackedWidget>

namespace billhook::ui {
namespace {

QStringList localFilesIn(const QMimeData* data)
{
    QStringList paths;
    for (const QUrl& url : data->urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(Session& session)
    : m_session(session),
      m_back(addShortcut(this, Shortcut::Back)),
      m_forward(addShortcut(this, Shortcut::Forward)),
      m_closePane(addShortcut(this, Shortcut::ClosePane)),
      m_openFiles(addShortcut(this, Shortcut::OpenFiles)),
      m_sidebar(new Sidebar(session, m_openFiles)),
      m_search(new SearchBox),
      m_pages(new QStackedWidget),
      m_pane(new DetailPane(session, m_closePane)),
      m_splitter(new QSplitter)
{
    setWindowTitle(tr("%1 - Billhook").arg(session.engine().workspace().name()));
    setWindowIcon(QIcon(":/icons/billhook.svg"));
    setAcceptDrops(true);
    setCentralWidget(buildFrame());
    QAction* help = addShortcut(this, Shortcut::Manual);
    connect(help, &QAction::triggered, this, [this] { showManual(this, currentPageId()); });
    setStatusBar(new StatusBar(session, help));
    connectNavigation();
    connect(m_openFiles, &QAction::triggered, this, [this] { chooseFilesToImport(this, m_session); });
    connect(addShortcut(this, Shortcut::Quit), &QAction::triggered, this,
            [this] { confirmLeaving([this] { close(); }); });

    resize(QSize(1440, 860).boundedTo(screen()->availableSize()));
    restoreGeometry(session.preferences().value("window/geometry").toByteArray());
    m_splitter->restoreState(session.preferences().value("window/splitter").toByteArray());
    m_search->setFocus();
}

QWidget* MainWindow::buildFrame()
{
    auto* top = new QHBoxLayout;
    top->setSpacing(2);
    top->addWidget(iconButton(m_back));
    top->addWidget(iconButton(m_forward));
    top->addSpacing(6);
    top->addWidget(m_search);

    auto* middle = new QWidget;
    auto* column = new QVBoxLayout(middle);
    column->setContentsMargins(18, 14, 18, 0);
    column->setSpacing(12);
    column->addLayout(top);
    column->addWidget(m_pages, 1);
    addMessagesOver(middle, m_session);

    m_splitter->setHandleWidth(1);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(middle);
    m_splitter->addWidget(m_pane);
    m_splitter->setStretchFactor(0, 1);

    auto* frame = new QWidget;
    auto* grid = new QGridLayout(frame);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->addLayout(modeStrips(m_session), 0, 0, 1, 2);
    grid->addWidget(m_sidebar, 1, 0);
    grid->addWidget(m_splitter, 1, 1);
    grid->setRowStretch(1, 1);
    return frame;
}

void MainWindow::connectNavigation()
{
    connect(m_sidebar, &Sidebar::chosen, this, [this](const QString& pageId) {
        showPage(pageId);
        // Qt would leave the keyboard on whichever button comes next, where a space or Enter would press it.
        currentPage()->isSearchable() ? m_search->setFocus() : currentPage()->setFocus();
    });
    connect(&m_session, &Session::pageWanted, this, &MainWindow::showPage);
    connect(&m_session, &Session::customerWanted, this, [this](const QString& id) {
        go({customerPageId, {}, id});
        currentPage()->setFocus();
    });
    connect(m_pane, &DetailPane::idActivated, this, &MainWindow::open);
    connect(m_closePane, &QAction::triggered, this, [this] {
        // A field's suggestions leave the window's shortcuts on, so they never see Esc themselves.
        if (QWidget* suggestions = QApplication::activePopupWidget())
            suggestions->hide();
        else
            m_pane->isVisible() ? open({}) : m_search->clear();
    });
    connect(m_back, &QAction::triggered, this, [this] { step(-1); });
    connect(m_forward, &QAction::triggered, this, [this] { step(1); });
    connect(m_search, &SearchBox::searched, this, &MainWindow::search);
    connect(m_search, &SearchBox::linkEntered, this, &MainWindow::openLink);
    connect(m_search, &SearchBox::accepted, this, &MainWindow::acceptSearch);
}

void MainWindow::addPage(Page* page)
{
    m_pages->addWidget(page);
    if (page->info().reachedFrom.isEmpty())
        m_sidebar->addPage(page->info());
    connect(page, &Page::opened, this, &MainWindow::open);
    // The last customer's pane would pass for the answer. A whole id that was opened is the answer.
    connect(page, &Page::searchFoundNothing, this, [this, page] {
        if (page == currentPage() && !m_search->text().contains(m_history.current().openId))
            open({});
    });
    connect(page, &Page::searchCleared, m_search, &QLineEdit::clear);
    connect(page, &Page::countChanged, m_sidebar,
            std::bind_front(&Sidebar::setCount, m_sidebar, page->info().id));
    if (page == firstSearchablePage())
        showPage(page->info().id);
}

void MainWindow::addFirstStartPage(Page* page)
{
    addPage(page);
    // The demo is there to be looked at first, and the ways to one's own data stay on offer.
    if (m_session.engine().workspace().isDemo())
        return;
    const QString id = page->info().id;
    m_sidebar->setPageShown(id, false);
    connect(&m_session, &Session::emptinessKnown, this, [this, page, id](bool isEmpty) {
        m_sidebar->setPageShown(id, isEmpty);
        const bool untouched = !m_history.canStep(-1);
        if (isEmpty ? untouched : currentPage() == page) {
            m_history = {};
            showPage(isEmpty ? id : firstSearchablePage()->info().id);
        }
    });
}

Page* MainWindow::pageWithId(const QString& id) const
{
    return m_pages->findChild<Page*>(id, Qt::FindDirectChildrenOnly);
}

Page* MainWindow::currentPage() const
{
    return static_cast<Page*>(m_pages->currentWidget());
}

Page* MainWindow::firstSearchablePage() const
{
    for (int i = 0; i < m_pages->count(); ++i) {
        if (auto* page = static_cast<Page*>(m_pages->widget(i)); page->isSearchable())
            return page;
    }
    return nullptr;
}

Page* MainWindow::unsavedPage() const
{
    const QList<Page*> pages = m_pages->findChildren<Page*>(Qt::FindDirectChildrenOnly);
    const auto found = std::ranges::find_if(pages, &Page::hasUnsavedChanges);
    return found == pages.end() ? nullptr : *found;
}

void MainWindow::confirmLeaving(const std::function<void()>& leave)
{
    const Page* page = unsavedPage();
    if (!page)
        return leave();
    // Later, since the question is a child of the window.
    confirm(this, tr("Your changes on %1 are not saved.").arg(page->info().title), tr("Discard them"),
            [leave] { QTimer::singleShot(0, qApp, leave); });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!localFilesIn(event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    m_session.importFiles(localFilesIn(event->mimeData()));
    // Any other action would tell the file manager that it may delete the files.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    // The program's own calls of close() have asked already.
    if (event->spontaneous() && unsavedPage()) {
        event->ignore();
        return confirmLeaving([this] { close(); });
    }
    m_session.preferences().setValue("window/geometry", saveGeometry());
    if (m_pane->isVisible())
        m_session.preferences().setValue("window/splitter", m_splitter->saveState());
    QMainWindow::closeEvent(event);
}

} // namespace billhook::ui
