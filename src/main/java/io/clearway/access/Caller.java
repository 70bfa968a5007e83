package io.clearway.access;

import io.clearway.scenario.store.Author;
import java.io.Serializable;

/** Who asks. It says nothing of what they may do: {@link Rights} looks that up each time. */
public sealed interface Caller extends Serializable {
    Caller LOCAL = new Local();
    Caller NOBODY = new Nobody();

    Author author();

    /** Whoever sits at a machine that runs Clearway without accounts, and so owns everything. */
    record Local() implements Caller {
        @Override
        public Author author() {
            return Author.THIS_MACHINE;
        }
    }

    record Person(long account, String name) implements Caller {
        @Override
        public Author author() {
            return new Author(account, name);
        }
    }

    /** Someone who presents this token, whether or not it belongs to a link. */
    record LinkHolder(String token) implements Caller {
        @Override
        public Author author() {
            return new Author(null, "Someone with a link");
        }

        @Override
        public String toString() {
            return "LinkHolder";
        }
    }

    record Nobody() implements Caller {
        @Override
        public Author author() {
            return new Author(null, "Nobody");
        }
    }
}
